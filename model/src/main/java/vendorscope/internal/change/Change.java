package vendorscope.internal.change;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.PinForm;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Tool;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;

/** Something that the user wants done, to one dependency or to the whole project. */
public sealed interface Change extends Advice.Step permits Change.Edit, Conversion, Setting {
  /** The dependency concerned; "" for the whole project. */
  default String dependency() {
    return "";
  }

  /** Of two pending changes with the same key, the later takes the place of the earlier. */
  default String key() {
    return dependency().isEmpty() ? getClass().getName() : dependency();
  }

  /** What it becomes when it takes the place of an earlier one. */
  default Change replacing(Change earlier) {
    return earlier instanceof Unpin && (this instanceof Use || this instanceof Update)
        ? new Unpin(dependency(), (Edit) this)
        : this;
  }

  default Reach reach(Project project) {
    return Reach.VERSIONS;
  }

  /** Whether it may give the project another tool, and so cannot be saved with other changes. */
  default boolean converts() {
    return false;
  }

  /** The version, tag, branch, commit or range that the user has given its dependency. */
  default Optional<String> askedVersion() {
    return Optional.empty();
  }

  /** Whether its dependency is pinned afterwards. */
  default boolean leavesPinned(boolean wasPinned) {
    return wasPinned;
  }

  /** The same change under other update limits, if those concern it. */
  default Change under(Terms limits) {
    return this;
  }

  <X extends Exception> void visit(ChangeVisitor<X> visitor) throws X;

  /** The change that takes a dependency to a version: a pin moves, anything else is just set. */
  static Change moving(Dependency dependency, String version) {
    return dependency.pinned()
        ? new Pin(dependency.name(), version, null)
        : new Use(dependency.name(), version);
  }

  /** A change that the planner of the project's own tool makes. */
  sealed interface Edit extends Change
      permits PinEdit,
          OfAnyPath,
          Use,
          Raise,
          Remove,
          Update,
          Switch,
          Replace,
          Relock,
          Restore,
          Install {
    /** Whether it has to name one of the project's dependencies. */
    default boolean needsDependencyOf(Project project) {
      return !dependency().isEmpty();
    }

    <X extends Exception> void visitEdit(EditVisitor<X> visitor) throws X;

    @Override
    default <X extends Exception> void visit(ChangeVisitor<X> visitor) throws X {
      visitor.edit(this);
    }
  }

  /**
   * Holds a dependency at a version.
   *
   * @param version a version, tag, branch or commit; null for the one in use
   * @param reason null keeps the reason of an existing pin, "" drops it
   * @param form in a module; null keeps that of an existing pin, and makes a new one a replace
   */
  record Pin(
      String dependency, @Nullable String version, @Nullable String reason, @Nullable PinForm form)
      implements PinEdit {
    public Pin(String dependency, @Nullable String version, @Nullable String reason) {
      this(dependency, version, reason, null);
    }

    public Pin {
      if (version != null) {
        Typed.requireSingle(version);
      }
      if (reason != null) {
        reason = Words.oneLine(reason);
      }
    }

    public Pin as(@Nullable PinForm other) {
      return new Pin(dependency, version, reason, other);
    }

    /** Whether this names the version that a dependency has now, which needs no look-up. */
    public boolean staysAt(Dependency current) {
      String revision = current.revision();
      return version == null
          || version.equals(current.version())
          || version.equals(revision)
          || (revision != null && version.length() >= 7 && revision.startsWith(version));
    }

    /** With a fork in use, even a pin in place brings other code. */
    @Override
    public Reach reach(Project project) {
      boolean original =
          project.dependency(dependency).filter(each -> each.source() == null).isPresent();
      return version == null && original ? Reach.MANIFEST : Reach.VERSIONS;
    }

    @Override
    public Optional<String> askedVersion() {
      return Optional.ofNullable(version);
    }

    @Override
    public boolean leavesPinned(boolean wasPinned) {
      return true;
    }

    @Override
    public boolean needsPin() {
      return false;
    }

    @Override
    public <X extends Exception> void visitPin(PinVisitor<X> visitor) throws X {
      visitor.pin(this);
    }
  }

  /** Lets a dependency move again; {@code then} is a use or an update of it, in the same save. */
  record Unpin(String dependency, @Nullable Edit then) implements PinEdit {
    public Unpin(String dependency) {
      this(dependency, null);
    }

    @Override
    public Optional<String> askedVersion() {
      return Optional.ofNullable(then).flatMap(Change::askedVersion);
    }

    @Override
    public Change under(Terms limits) {
      return then instanceof Update ? new Unpin(dependency, new Update(dependency, limits)) : this;
    }

    @Override
    public boolean leavesPinned(boolean wasPinned) {
      return false;
    }

    @Override
    public <X extends Exception> void visitPin(PinVisitor<X> visitor) throws X {
      visitor.unpin(this);
    }
  }

  /** Moves a pin to the newest version that the constraint it replaced allows. */
  record Repin(String dependency) implements PinEdit {
    @Override
    public <X extends Exception> void visitPin(PinVisitor<X> visitor) throws X {
      visitor.repin(this);
    }
  }

  /** Sets a version, or in the older tools a range, without pinning it. */
  record Use(String dependency, String version) implements Edit {
    public Use {
      Typed.requireVersion(version);
    }

    /**
     * Whether it moves the go line or the toolchain line of a module, which go get takes for
     * dependencies too.
     */
    public boolean ofGo() {
      return ofGo(dependency);
    }

    public static boolean ofGo(String name) {
      return name.equals("go") || name.equals("toolchain");
    }

    @Override
    public Optional<String> askedVersion() {
      return Optional.of(version);
    }

    @Override
    public boolean needsDependencyOf(Project project) {
      return !(ofGo() && project.tool().resolvedByGo());
    }

    @Override
    public <X extends Exception> void visitEdit(EditVisitor<X> visitor) throws X {
      visitor.use(this);
    }
  }

  /** Moves a dependency up to a module version, or higher if another change needs that. */
  record Raise(String dependency, String version) implements Edit {
    public Raise {
      Typed.requireVersion(version);
    }

    public Raise orHigher(Raise other) {
      return Versions.compare(other.version, version) > 0 ? other : this;
    }

    /** The higher of two versions fixes what both were meant to. */
    @Override
    public Change replacing(Change earlier) {
      return earlier instanceof Raise other ? orHigher(other) : this;
    }

    @Override
    public <X extends Exception> void visitEdit(EditVisitor<X> visitor) throws X {
      visitor.raise(this);
    }
  }

  /**
   * Adds a dependency from its repository.
   *
   * @param dependency its import path, or that of one of its packages
   * @param version a version or range; "" for the newest
   * @param source the address of a fork, or ""
   */
  record Add(String dependency, String version, String source) implements OfAnyPath {
    public Add {
      Typed.requireImportPath(dependency);
      if (!version.isEmpty()) {
        Typed.requireVersion(version);
      }
    }

    @Override
    public Optional<String> askedVersion() {
      return Optional.of(version).filter(typed -> !typed.isEmpty());
    }

    @Override
    public <X extends Exception> void visitEdit(EditVisitor<X> visitor) throws X {
      visitor.add(this);
    }
  }

  /** Copies a dependency from GOPATH, at the revision that is checked out there. */
  record Adopt(String dependency) implements OfAnyPath {
    public Adopt {
      Typed.requireImportPath(dependency);
    }

    @Override
    public <X extends Exception> void visitEdit(EditVisitor<X> visitor) throws X {
      visitor.adopt(this);
    }
  }

  /**
   * Removes a dependency.
   *
   * @param packages the import paths to remove, in a tool that lists packages; none for all of it
   */
  record Remove(String dependency, Set<String> packages) implements Edit {
    public Remove(String dependency) {
      this(dependency, Set.of());
    }

    /** Vendored code that no manifest names can be removed too. */
    @Override
    public boolean needsDependencyOf(Project project) {
      return !ImportPaths.wellFormed(dependency)
          || !Files.isDirectory(PathText.place(project.vendorFolder(), dependency));
    }

    @Override
    public <X extends Exception> void visitEdit(EditVisitor<X> visitor) throws X {
      visitor.remove(this);
    }
  }

  /**
   * Moves a dependency, or with "" everything that is not pinned, to the newest version allowed.
   *
   * @param terms null for those that vendorscope.yaml has
   */
  record Update(String dependency, @Nullable Terms terms) implements Edit {
    public static final Update ALL = new Update("");

    public Update(String dependency) {
      this(dependency, null);
    }

    public boolean ofAll() {
      return dependency.isEmpty();
    }

    @Override
    public Change under(Terms limits) {
      return new Update(dependency, limits);
    }

    @Override
    public <X extends Exception> void visitEdit(EditVisitor<X> visitor) throws X {
      visitor.update(this);
    }
  }

  /**
   * Moves the project's imports to another module.
   *
   * @param version "" for the one that the build has, or else the latest
   */
  record Switch(String dependency, String path, String version) implements Edit {
    public Switch {
      Typed.requireImportPath(path);
      if (path.equals(dependency)) {
        throw new InputException(
            "That is the same path.",
            new Advice("To change the version", Action.ChooseVersion.toUse(path)));
      }
      if (!version.isEmpty()) {
        Typed.requireVersion(version);
      }
    }

    /** The refusal in a project of the older tools. */
    public ChangeException onlyForModules() {
      return new ChangeException(
          "switch is for Go modules. In the older tools a new major version keeps its path.",
          new Advice("To change the version", Action.ChooseVersion.toUse(dependency)));
    }

    /** {@code target} reads PATH or PATH@VERSION. */
    public static Switch to(String dependency, String target) {
      String[] parts = target.split("@", 2);
      return new Switch(dependency, parts[0], parts.length == 2 ? parts[1] : "");
    }

    @Override
    public <X extends Exception> void visitEdit(EditVisitor<X> visitor) throws X {
      visitor.switchTo(this);
    }
  }

  /** Brings the lock in step with the manifest and the imports, and moves only what has to. */
  record Relock() implements Edit {

    @Override
    public <X extends Exception> void visitEdit(EditVisitor<X> visitor) throws X {
      visitor.relock(this);
    }
  }

  /** Gives a dependency's folder the code of its locked version again. */
  record Restore(String dependency) implements Edit {

    @Override
    public <X extends Exception> void visitEdit(EditVisitor<X> visitor) throws X {
      visitor.restore(this);
    }
  }

  /**
   * Keeps one copy of a library, or with "" of each that has several.
   *
   * @param copy the folder of the one to keep; null to go by the rule
   */
  record Flatten(String dependency, KeepRule keep, @Nullable Path copy) implements OfAnyPath {

    @Override
    public <X extends Exception> void visitEdit(EditVisitor<X> visitor) throws X {
      visitor.flatten(this);
    }
  }

  /**
   * Removes a finding of a module project.
   *
   * @param dependency the one to change, or ""
   * @param path the package at fault; for a tidy, the module to tidy; else ""
   */
  record Mend(Remedy remedy, String dependency, String path) implements OfAnyPath {
    @Override
    public String key() {
      return dependency.isEmpty()
          ? (remedy.merges() ? Remedy.MERGE : remedy) + " " + path
          : dependency;
    }

    @Override
    public <X extends Exception> void visitEdit(EditVisitor<X> visitor) throws X {
      visitor.mend(this);
    }
  }

  /** Writes terms into vendorscope.yaml, for every later update. */
  record StoreTerms(Terms terms) implements Setting {

    @Override
    public Change under(Terms limits) {
      return new StoreTerms(limits);
    }

    @Override
    public <X extends Exception> void visit(ChangeVisitor<X> visitor) throws X {
      visitor.storeTerms(this);
    }
  }

  /** Rebuilds the vendor folder from the lock. */
  record Install(boolean stripVendor) implements Edit {

    @Override
    public Reach reach(Project project) {
      return Reach.CODE;
    }

    @Override
    public <X extends Exception> void visitEdit(EditVisitor<X> visitor) throws X {
      visitor.install(this);
    }
  }

  /**
   * Guesses a manifest from the imports.
   *
   * @param ranges whether to look up semantic tags, and write ranges where there are some
   */
  record Init(Tool tool, boolean ranges) implements Conversion {
    public static final Init USUAL = new Init(Tool.GLIDE, true);

    public Init {
      Typed.requireWritable(tool);
    }

    @Override
    public <X extends Exception> void visit(ChangeVisitor<X> visitor) throws X {
      visitor.init(this);
    }
  }

  /** Moves the project to another tool. */
  record Migrate(Tool tool) implements Conversion {
    public Migrate {
      Typed.requireWritable(tool);
    }

    @Override
    public <X extends Exception> void visit(ChangeVisitor<X> visitor) throws X {
      visitor.migrate(this);
    }
  }

  /** Puts back the files that the last save replaced. */
  record Undo() implements Conversion {

    @Override
    public <X extends Exception> void visit(ChangeVisitor<X> visitor) throws X {
      visitor.undo(this);
    }
  }
}
