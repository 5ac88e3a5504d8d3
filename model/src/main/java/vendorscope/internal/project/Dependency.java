package vendorscope.internal.project;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/**
 * Something that has a version: a module, or a repository in the older tools.
 *
 * @param constraint what the manifest asks for, as written
 * @param version the version or tag in use, if known
 * @param revision the locked commit, if known
 * @param source the fork or folder that supplies the code, if it is not the named one
 */
public record Dependency(
    String name,
    @Nullable String constraint,
    @Nullable String version,
    @Nullable String revision,
    boolean direct,
    @Nullable Pin pin,
    @Nullable String source) {

  /**
   * Holds a dependency at its version through updates.
   *
   * @param replaced the constraint that unpinning brings back
   * @param commentVersion the version that it names, if it is a comment on a require line.
   *     Something else may have moved the dependency since.
   */
  public record Pin(
      @Nullable String reason, @Nullable String replaced, @Nullable String commentVersion) {
    public Pin(@Nullable String reason, @Nullable String replaced) {
      this(reason, replaced, null);
    }
  }

  public boolean pinned() {
    return pin != null;
  }

  /** Why it is pinned; or "". */
  public String pinReason() {
    return pin == null ? "" : requireNonNullElse(pin.reason(), "");
  }

  /** Whether it is pinned by a comment, and so without a replace. */
  public boolean pinnedByComment() {
    return pin != null && pin.commentVersion() != null;
  }

  /** Whether something has moved it from the version that its pin comment names. */
  public boolean leftItsPin() {
    return pin != null
        && pin.commentVersion() != null
        && source == null
        && version != null
        && Versions.compare(version, pin.commentVersion()) != 0;
  }

  /** Only for a module. */
  public boolean pinnedByReplace() {
    return pinned() && !pinnedByComment();
  }

  public Dependency withPin(@Nullable Pin other) {
    return new Dependency(name, constraint, version, revision, direct, other, source);
  }

  /** The shortest text that says which code is in use: the version, else the short revision. */
  public @Nullable String shortVersion() {
    return version != null || revision == null ? version : Versions.shorten(revision);
  }

  /** The same dependency, known to be imported by the project itself. */
  public Dependency asDirect() {
    return new Dependency(name, constraint, version, revision, true, pin, source);
  }
}
