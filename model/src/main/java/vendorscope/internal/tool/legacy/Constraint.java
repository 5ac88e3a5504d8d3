package vendorscope.internal.tool.legacy;

import java.util.Optional;
import java.util.function.Predicate;
import vendorscope.internal.project.Versions;

/** What a manifest asks of a dependency's version, in its tool's dialect. */
public record Constraint(Kind kind, String text) {
  public static final Constraint ANY = new Constraint(Kind.ANY, "");

  /** How the text is to be understood. */
  public enum Kind {
    ANY,
    /** A tag, branch or commit of that very name, unless it starts with ^; else a range. */
    GLIDE,
    /** A range; else a tag. */
    DEP,
    /** govendor's: the start of a tag or branch up to a dot or dash, or an exact one after =. */
    LABEL,
    /** A tag, branch or commit. */
    REF,
    TAG,
    BRANCH,
    REVISION
  }

  /** No text means any version. */
  public static Constraint of(Kind kind, String text) {
    return text.isEmpty() ? ANY : new Constraint(kind, text);
  }

  public boolean any() {
    return kind == Kind.ANY;
  }

  /** The test for tag names, if this can stand for several versions. */
  public Optional<Predicate<String>> range() {
    return switch (kind) {
      case GLIDE -> Versions.commit(text) ? Optional.empty() : GlideRange.parse(text);
      case DEP -> DepRange.parse(text).map(range -> range::admits);
      case LABEL ->
          text.startsWith("=")
              ? Optional.empty()
              : Optional.of(
                  tag ->
                      tag.equals(text) || tag.startsWith(text + ".") || tag.startsWith(text + "-"));
      default -> Optional.empty();
    };
  }

  /** Whether this names one commit by its id. */
  public boolean revision() {
    return kind == Kind.REVISION
        || ((kind == Kind.GLIDE || kind == Kind.REF) && Versions.commit(text));
  }

  /** The tag, branch or commit that is meant, where this is no range. */
  public String ref() {
    return kind == Kind.LABEL && text.startsWith("=") ? text.substring(1) : text;
  }

  /** Judges by the names that a locked revision carries, without asking its repository. */
  public boolean admits(Locked locked) {
    boolean tag = locked.tag() != null && range().orElse(ref()::equals).test(locked.tag());
    boolean branch =
        locked.branch() != null
            && (kind == Kind.LABEL
                ? range().orElse(ref()::equals).test(locked.branch())
                : text.equals(locked.branch()));
    boolean commit =
        locked.revision().equals(text) || (revision() && locked.revision().startsWith(text));
    return switch (kind) {
      case ANY -> true;
      case DEP, TAG -> tag;
      case BRANCH -> branch;
      case REVISION -> commit;
      case GLIDE, LABEL, REF -> tag || branch || commit;
    };
  }

  /** The text that asks for the same versions in glide.yaml. */
  public String inGlide() {
    if (kind == Kind.DEP) {
      return DepRange.parse(text).map(DepRange::inGlide).orElse(text);
    }
    return kind == Kind.LABEL && text.matches("v?\\d+(\\.\\d+)?")
        ? "~" + text.replace("v", "")
        : ref();
  }

  @Override
  public String toString() {
    return any() ? "any version" : (kind == Kind.BRANCH ? "branch " : "") + Versions.shorten(text);
  }
}
