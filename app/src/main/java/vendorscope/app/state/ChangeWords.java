package vendorscope.app.state;

import java.util.Locale;
import java.util.Optional;
import vendorscope.internal.change.Change;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Tool;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;

/** What pending changes are called. */
public final class ChangeWords {
  private ChangeWords() {}

  /** A word or two to mark a changed dependency with. */
  public static String mark(Change change) {
    if (change instanceof Change.Pin pin) {
      return pin.version() == null ? "pin" : "pin " + Versions.shorten(pin.version());
    }
    if (change instanceof Change.Use use) {
      return "use " + Versions.shorten(use.version());
    }
    return change instanceof Change.Adopt
        ? "copy"
        : change.getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }

  /** Such as "pin spf13/cobra at v0.0.3 (was ^0.0.1)". */
  public static String describe(Change change, Project project) {
    if (change instanceof Change.Undo) {
      return "undo the last save";
    }
    String name = Labels.brief(change.dependency());
    if (change instanceof Change.Pin pin) {
      Optional<Dependency> dependency = project.dependency(change.dependency());
      String version =
          Optional.ofNullable(pin.version())
              .or(() -> dependency.map(Dependency::shortVersion))
              .orElse("its version");
      return "pin "
          + name
          + " at "
          + Versions.shorten(version)
          + dependency
              .map(
                  old ->
                      old.pinned() || old.constraint() == null
                          ? old.shortVersion()
                          : old.constraint())
              .filter(
                  was ->
                      !was.equals(version)
                          && !(dependency.get().constraint() == null
                              && pin.staysAt(dependency.get())))
              .map(was -> " (was " + Versions.shorten(was) + ")")
              .orElse("");
    }
    if (change instanceof Change.Use use) {
      return "use " + name + " at " + Versions.shorten(use.version());
    }
    if (change instanceof Change.Add add) {
      return "add "
          + name
          + (add.version().isEmpty() ? "" : " at " + Versions.shorten(add.version()));
    }
    if (change instanceof Change.Accept accept) {
      return (accept.reason().isEmpty() ? "no longer accept " : "accept ")
          + accept.kind()
          + " of "
          + Labels.brief(accept.subject());
    }
    if (change instanceof Change.Flatten) {
      return "keep one copy of " + (name.isEmpty() ? "every duplicate" : name);
    }
    if (change instanceof Change.Adopt) {
      return "copy " + name + " from GOPATH";
    }
    if (change instanceof Change.Remove remove && !remove.packages().isEmpty()) {
      return "remove " + Words.count(remove.packages().size(), "package") + " of " + name;
    }
    return change.dependency().isEmpty() ? ofProject(change) : mark(change) + " " + name;
  }

  private static String ofProject(Change change) {
    if (change instanceof Change.Install install) {
      return "rebuild vendor/" + (install.stripVendor() ? " without nested folders" : "");
    }
    if (change instanceof Change.Init init) {
      return "create " + (init.tool() == Tool.MODULES ? "go.mod" : "glide.yaml");
    }
    if (change instanceof Change.Relock) {
      return "bring the lock in step";
    }
    return change instanceof Change.Migrate migrate
        ? "migrate to " + migrate.tool()
        : "update everything that is not pinned";
  }
}
