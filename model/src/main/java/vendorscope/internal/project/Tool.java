package vendorscope.internal.project;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * The tool that manages a project's dependencies. What each one does is in its package below {@code
 * tool}.
 */
public enum Tool {
  MODULES,
  GLIDE,
  DEP,
  GOVENDOR,
  GODEP,
  GB,
  GOM,
  GPM,
  /** No tool: the project has no manifest that can be read. */
  GOPATH;

  /** The tool that a word such as "glide" names. */
  public static Optional<Tool> named(String word) {
    return Arrays.stream(values()).filter(tool -> tool.toString().equals(word)).findFirst();
  }

  /** Whether there is a manifest to record versions in. */
  public boolean hasManifest() {
    return this != GOPATH;
  }

  /** Whether it is one of the tools that came before modules. */
  public boolean legacy() {
    return this != MODULES && this != GOPATH;
  }

  /** Whether the go command selects its versions, from go.mod files and into the module cache. */
  public boolean resolvedByGo() {
    return this == MODULES;
  }

  /**
   * Whether an import is looked for in vendor folders and GOPATH, where one package can lie in
   * several places.
   */
  public boolean searchesGopath() {
    return this != MODULES;
  }

  /** Whether a dependency is a repository, whose versions are its commits. */
  public boolean fetchesRepositories() {
    return this != MODULES;
  }

  /** Whether its manifest says which Go the project needs. */
  public boolean hasGoLine() {
    return this == MODULES;
  }

  /** Whether several of its projects can be opened and built as one. */
  public boolean hasWorkspaces() {
    return this == MODULES;
  }

  /** Whether a new major version has another import path. */
  public boolean hasMajorInPath() {
    return this == MODULES;
  }

  /**
   * Whether the version in use is one of the dependency's own. That of a module's fork or folder is
   * not.
   */
  public boolean usesOwnVersion(Dependency dependency) {
    return dependency.source() == null || fetchesRepositories();
  }

  /**
   * The name that leads to exactly the code in use: a commit where one is locked, else the version.
   */
  public Optional<String> exactVersion(Dependency dependency) {
    return Optional.ofNullable(
        fetchesRepositories() && dependency.revision() != null
            ? dependency.revision()
            : dependency.version());
  }

  /** Whether a project can be given to this tool, by init or migrate. */
  public boolean writable() {
    return this == MODULES || this == GLIDE;
  }

  /** The error for a name that init or migrate cannot take. */
  public static InputException notWritable(String word) {
    return new InputException(
        "A project can be migrated to modules or glide, not to \"" + word + "\".");
  }

  /** The word that {@code --tool} takes. Pending changes and backups store it too. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
