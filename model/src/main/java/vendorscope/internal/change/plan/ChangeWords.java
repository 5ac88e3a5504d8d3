package vendorscope.internal.change.plan;

import java.util.Optional;
import vendorscope.internal.change.Accept;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.DropException;
import vendorscope.internal.change.EveryKindVisitor;
import vendorscope.internal.change.Forbid;
import vendorscope.internal.change.Replace;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.PinForm;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.glide.GlideManifest;
import vendorscope.internal.tool.modules.ModFile;

/** What pending changes are called. */
public final class ChangeWords {
  private ChangeWords() {}

  /** Such as "pin spf13/cobra at v0.0.3 (was ^0.0.1)". */
  public static String describe(Change change, Project project) {
    Description description = new Description(project, Labels.brief(change.dependency()));
    change.visit(description);
    return description.text;
  }

  private static final class Description implements EveryKindVisitor {
    private final Project project;
    private final String name;
    private String text = "";

    Description(Project project, String name) {
      this.project = project;
      this.name = name;
    }

    @Override
    public void pin(Change.Pin pin) {
      Optional<Dependency> dependency = project.dependency(pin.dependency());
      String version =
          Optional.ofNullable(pin.version())
              .or(() -> dependency.map(Dependency::shortVersion))
              .orElse("its version");
      text =
          "pin "
              + name
              + " at "
              + Versions.shorten(version)
              + dependency
                  .filter(old -> old.constraint() != null || !pin.staysAt(old))
                  .map(
                      old ->
                          old.pinned() || old.constraint() == null
                              ? old.shortVersion()
                              : old.constraint())
                  .filter(was -> !was.equals(version))
                  .map(was -> " (was " + Versions.shorten(was) + ")")
                  .orElse("")
              + (pin.form() == PinForm.REPLACE ? " with a replace" : "");
    }

    @Override
    public void unpin(Change.Unpin unpin) {
      text =
          "unpin "
              + name
              + (unpin.then() == null
                  ? ""
                  : unpin
                      .askedVersion()
                      .map(version -> " and use " + Versions.shorten(version))
                      .orElse(" and update it"));
    }

    @Override
    public void repin(Change.Repin repin) {
      text = "repin " + name;
    }

    @Override
    public void use(Change.Use use) {
      text = "use " + name + " at " + Versions.shorten(use.version());
    }

    @Override
    public void raise(Change.Raise raise) {
      text = "raise " + name + " to " + Versions.shorten(raise.version());
    }

    @Override
    public void add(Change.Add add) {
      text =
          "add " + name + (add.version().isEmpty() ? "" : " at " + Versions.shorten(add.version()));
    }

    @Override
    public void adopt(Change.Adopt adopt) {
      text = "copy " + name + " from GOPATH";
    }

    @Override
    public void remove(Change.Remove remove) {
      text =
          "remove "
              + (remove.packages().isEmpty()
                  ? ""
                  : Words.count(remove.packages().size(), "package") + " of ")
              + name;
    }

    @Override
    public void update(Change.Update update) {
      text =
          "update "
              + (name.isEmpty() ? "everything that is not pinned" : name)
              + (update.terms() == null || !update.terms().any()
                  ? ""
                  : " (" + update.terms() + ")");
    }

    @Override
    public void switchTo(Change.Switch change) {
      text = "switch " + name + " to " + Labels.brief(change.path());
    }

    @Override
    public void storeTerms(Change.StoreTerms store) {
      text = "store the update limits";
    }

    @Override
    public void mend(Change.Mend mend) {
      text = (mend.remedy().words() + " " + name).strip();
    }

    @Override
    public void replace(Replace replace) {
      text =
          replace.to() == null
              ? "drop the replace of " + name
              : "replace "
                  + name
                  + " with "
                  + (replace.copy() ? "a copy in " : "")
                  + replace.target();
    }

    @Override
    public void relock(Change.Relock relock) {
      text = "sync the lock";
    }

    @Override
    public void restore(Change.Restore restore) {
      text = "restore " + name;
    }

    @Override
    public void flatten(Change.Flatten flatten) {
      text = "keep one copy of " + (name.isEmpty() ? "every duplicate" : name);
    }

    @Override
    public void install(Change.Install install) {
      text = "rebuild vendor/" + (install.stripVendor() ? " without nested folders" : "");
    }

    @Override
    public void accept(Accept accept) {
      text =
          (accept.reason().isEmpty() ? "stop accepting " : "accept ")
              + accept.kind()
              + " of "
              + Labels.brief(accept.subject())
              + (accept.until() == null ? "" : " until " + accept.until());
    }

    @Override
    public void forbid(Forbid forbid) {
      int exceptions = forbid.rule().except().size();
      text =
          "forbid "
              + forbid.rule().describe()
              + (exceptions == 0 ? "" : ", with " + Words.count(exceptions, "exception"));
    }

    @Override
    public void dropException(DropException drop) {
      text = "remove the exception " + drop.subject();
    }

    @Override
    public void init(Change.Init init) {
      text = "create " + (init.tool().resolvedByGo() ? ModFile.GO_MOD : GlideManifest.NAME);
    }

    @Override
    public void migrate(Change.Migrate migrate) {
      text = "migrate to " + migrate.tool();
    }

    @Override
    public void undo(Change.Undo undo) {
      text = "undo the last save";
    }
  }
}
