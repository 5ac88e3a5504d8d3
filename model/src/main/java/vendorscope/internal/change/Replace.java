package vendorscope.internal.change;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Tool;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.modules.ModEdits;
import vendorscope.internal.tool.modules.ModuleVersion;

/**
 * Takes a module's code from a folder or a fork, or as it was published again.
 *
 * @param to a fork at a version, tag, branch or commit; without a version, a folder as seen from
 *     the project's root; null to drop the replace
 * @param copy whether the folder is new, and is to be filled with the version in use
 */
public record Replace(String dependency, @Nullable ModuleVersion to, boolean copy)
    implements Change.Edit {
  public Replace {
    if (copy && (to == null || to.versioned())) {
      throw new InputException(
          "A copy needs a folder to go in, such as ../"
              + ImportPaths.last(ImportPaths.withoutMajor(dependency))
              + ".");
    }
    if (to != null && to.versioned()) {
      Typed.requireImportPath(to.path());
      Typed.requireVersion(to.version());
      if (to.path().equals(dependency)) {
        throw new InputException(
            "That is the same module, and no fork.",
            new Advice("To hold it at a version", Action.ChooseVersion.toPin(dependency)));
      }
    }
  }

  public static Replace drop(String dependency) {
    return new Replace(dependency, null, false);
  }

  /** {@code target} reads PATH@VERSION. */
  public static Replace withFork(String dependency, String target) {
    String[] parts = target.split("@", 2);
    if (parts.length < 2 || parts[1].isEmpty()) {
      throw new InputException(
          "A fork needs a version, branch or commit, as in "
              + Words.withoutCredentials(parts[0])
              + "@main.");
    }
    return new Replace(dependency, new ModuleVersion(parts[0], parts[1]), false);
  }

  /** {@code typed} names the folder as seen from {@code base}. */
  public static Replace withFolder(
      String dependency, String typed, boolean copy, Path base, Project project) {
    if (typed.isBlank() || typed.chars().anyMatch(Character::isISOControl)) {
      throw new InputException("\"" + Words.visible(typed) + "\" is not the name of a folder.");
    }
    try {
      return new Replace(
          dependency,
          new ModuleVersion(
              ModEdits.folderName(project.root(), base.resolve(typed).normalize()), ""),
          copy);
    } catch (InvalidPathException e) {
      throw new InputException("\"" + typed + "\" is not the name of a folder.", e);
    }
  }

  /** The folder that is to supply the code, if one is. */
  public Optional<Path> folder(Project project) {
    return Optional.ofNullable(to)
        .filter(target -> !target.versioned())
        .map(target -> PathText.place(project.root(), target.path()).normalize());
  }

  /** FOLDER or PATH@VERSION; "" for a drop. */
  public String target() {
    return to == null ? "" : to.path() + (to.versioned() ? "@" + to.version() : "");
  }

  /** The refusal in a project of the older tools. */
  public static ChangeException onlyForModules() {
    return new ChangeException(
        "replace is for Go modules, and this project has no go.mod.",
        new Advice("To move it to modules", new Change.Migrate(Tool.MODULES), Advice.Flag.DRY_RUN));
  }

  /** In a whole repository, a module that one of its folders supplies counts as its own. */
  @Override
  public boolean needsDependencyOf(Project project) {
    return to != null;
  }

  @Override
  public <X extends Exception> void visitEdit(EditVisitor<X> visitor) throws X {
    visitor.replace(this);
  }
}
