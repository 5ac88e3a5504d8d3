package vendorscope.app.project;

import vendorscope.internal.change.Change;
import vendorscope.internal.change.EditVisitor;
import vendorscope.internal.change.PinEdit;
import vendorscope.internal.change.PinVisitor;
import vendorscope.internal.change.Replace;
import vendorscope.internal.project.PinForm;
import vendorscope.internal.project.Versions;

/** A word or two to mark a changed dependency with. */
public final class ChangeMark
    implements EditVisitor<RuntimeException>, PinVisitor<RuntimeException> {
  private String text = "";

  private ChangeMark() {}

  /** Only an edit has a dependency to mark. */
  public static String of(Change change) {
    ChangeMark mark = new ChangeMark();
    if (change instanceof Change.Edit edit) {
      edit.visitEdit(mark);
    }
    return mark.text;
  }

  @Override
  public void pinEdit(PinEdit edit) {
    edit.visitPin(this);
  }

  @Override
  public void pin(Change.Pin edit) {
    text =
        (edit.form() == PinForm.REPLACE ? "force" : "pin")
            + edit.askedVersion().map(version -> " " + Versions.shorten(version)).orElse("");
  }

  @Override
  public void unpin(Change.Unpin edit) {
    text = "unpin" + (edit.then() == null ? "" : ", " + of(edit.then()));
  }

  @Override
  public void repin(Change.Repin edit) {
    text = "repin";
  }

  @Override
  public void use(Change.Use edit) {
    text = "use " + Versions.shorten(edit.version());
  }

  @Override
  public void raise(Change.Raise edit) {
    text = "raise to " + Versions.shorten(edit.version());
  }

  @Override
  public void add(Change.Add edit) {
    text = "add";
  }

  @Override
  public void adopt(Change.Adopt edit) {
    text = "copy";
  }

  @Override
  public void remove(Change.Remove edit) {
    text = "remove";
  }

  @Override
  public void update(Change.Update edit) {
    text = "update";
  }

  @Override
  public void switchTo(Change.Switch edit) {
    text = "switch";
  }

  @Override
  public void replace(Replace replace) {
    text = replace.to() == null ? "drop replace" : "replace";
  }

  @Override
  public void relock(Change.Relock edit) {
    text = "sync";
  }

  @Override
  public void restore(Change.Restore edit) {
    text = "restore";
  }

  @Override
  public void flatten(Change.Flatten edit) {
    text = "flatten";
  }

  @Override
  public void mend(Change.Mend edit) {
    text = "fix";
  }

  @Override
  public void install(Change.Install edit) {
    text = "install";
  }
}
