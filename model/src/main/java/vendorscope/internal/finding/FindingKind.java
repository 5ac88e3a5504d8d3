package vendorscope.internal.finding;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import vendorscope.internal.project.InputException;

/** The kinds of finding. Among those of one severity, the earlier kind is listed first. */
public enum FindingKind {
  TYPE_CLASH(
      "Two copies of a package have different types, even if their code is the same. Here the"
          + " compiler was given one where it needs the other.",
      Trait.TAKES_A_DECISION,
      Trait.OF_COPIES,
      Trait.ROOT_CAUSE),
  DOUBLE_REGISTRATION(
      "Every package, and every copy of one, runs its own init. Two of them put the same name into"
          + " one shared list, which most such lists refuse.",
      Trait.TAKES_A_DECISION,
      Trait.OF_COPIES,
      Trait.ROOT_CAUSE),
  BUILD_ERROR(
      "The compiler refused the project for a reason that has nothing to do with duplicates.",
      Trait.ROOT_CAUSE),
  TOOL_REFUSES(
      "Vendorscope can read this file, but the tool that it belongs to would stop at it.",
      Trait.ROOT_CAUSE),
  CHECKSUM_MISMATCH(
      "go.sum records a checksum for each module, so that everyone builds the same code. This"
          + " download has another.",
      Trait.ROOT_CAUSE),
  VENDOR_INCOMPLETE(
      "A vendored package needs files besides its Go code, and vendor/ lacks them or git would"
          + " leave them out.",
      Trait.ROOT_CAUSE),
  CASE_COLLISION(
      "Two import paths differ only in case. Go refuses to build both, and on macOS and Windows"
          + " they share one folder.",
      Trait.ROOT_CAUSE),
  AMBIGUOUS_IMPORT(
      "Two modules both have this package, so Go cannot tell which is meant.", Trait.ROOT_CAUSE),
  CYCLE("Packages import each other in a cycle, which Go does not allow.", Trait.ROOT_CAUSE),
  MISSING(
      "A package is imported, but its code is in none of the places where Go looks.",
      Trait.ROOT_CAUSE,
      Trait.HAS_BADGE),
  VULNERABILITY(
      "A security flaw has been reported in this version of a dependency. How much it matters"
          + " depends on how the program uses it.",
      Trait.TAKES_A_DECISION),
  EXPOSED_TYPE(
      "A package takes or returns a type from its own copy of a library, and its importer has"
          + " another copy. To Go the two types are different.",
      Trait.TAKES_A_DECISION,
      Trait.OF_COPIES,
      Trait.ROOT_CAUSE),
  STALE_LOCK(
      "The manifest says what is wanted, the lock records what was chosen, and vendor/ holds that"
          + " code. Here they disagree."),
  MODIFIED(
      "Vendored code is not what its recorded version has. The next install or update would undo"
          + " the difference.",
      Trait.TAKES_A_DECISION),
  PIN_CONFLICT(
      "A pin holds a dependency at a version that another dependency says it cannot use.",
      Trait.TAKES_A_DECISION),
  NOT_DOWNLOADED(
      "go.mod lists a module whose code is not on this computer yet. Nothing is wrong with the"
          + " project."),
  ENCODING("A manifest is not UTF-8, so some of its text may be shown garbled."),
  DUPLICATE(
      "One import path is in several places. Each copy that is linked has its own types, its own"
          + " variables and its own init.",
      Trait.TAKES_A_DECISION,
      Trait.OF_COPIES,
      Trait.HAS_BADGE),
  UNVENDORED(
      "A package comes from this computer's GOPATH, so the project builds differently, or not at"
          + " all, anywhere else."),
  UNTYPED_CROSSING(
      "Data without a type of its own passes from one major version to another. The compiler cannot"
          + " see whether both agree on its format.",
      Trait.OF_COPIES),
  MAJOR_VERSIONS(
      "Major versions have different import paths, so to Go they are different libraries. That is"
          + " legal.",
      Trait.OF_COPIES),
  RENAMED_COPY(
      "The same code is linked under two import paths, as happens with forks and rewritten"
          + " imports."),
  VERSION_SKEW(
      "The modules of one repository ask for different versions of a dependency, so they are not"
          + " all built and tested with the same code."),
  UNTIDY(
      "go.mod has lines that nothing needs, or marks the wrong ones as indirect. The build is the"
          + " same either way."),
  UNUSED("Nothing imports this on any platform, with any build tag, or in the project's tests."),
  STALE_TOUR(
      "A step of the tour in vendorscope.yaml names a package that the project no longer has.");

  /** What sets some kinds apart. */
  public enum Trait {
    /**
     * It is about the copies or majors of a library, and is listed with the others about that
     * library.
     */
    OF_COPIES,
    /** It is what fails, so it explains a pasted error better than a mere duplicate does. */
    ROOT_CAUSE,

    /** Its fix drops a copy, an edit or a pin, so it is made only when asked for by name. */
    TAKES_A_DECISION,
    /** The graph shows it with a badge even before anything is checked. */
    HAS_BADGE
  }

  private final String meaning;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of gives one that cannot be changed.
  private final Set<Trait> traits;

  FindingKind(String meaning, Trait... traits) {
    this.meaning = meaning;
    this.traits = Set.of(traits);
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** What such a finding is, for someone who is new to Go. */
  public String meaning() {
    return meaning;
  }

  /** Such as "type-clash". */
  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static FindingKind of(String word) {
    return Arrays.stream(values())
        .filter(kind -> kind.word().equals(word))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "\""
                        + word
                        + "\" is not a kind of finding. Use one of "
                        + Arrays.stream(values())
                            .map(FindingKind::word)
                            .collect(Collectors.joining(", "))
                        + "."));
  }
}
