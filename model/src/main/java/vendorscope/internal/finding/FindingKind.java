package vendorscope.internal.finding;

import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A kind of finding. Its rule makes the only instance, so kinds are compared by identity. */
public final class FindingKind {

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
    /** Where it has several fixes, none stands for the others: the user has to choose. */
    NO_USUAL_FIX,
    /** Its first fix is made unasked, though it has others. */
    FIRST_FIX_IS_EVIDENT,
    /** It reports what breaks a rule that the team has written. */
    OF_THE_TEAM,
    /**
     * It follows from the rules in vendorscope.yaml, so it is looked for again when those are
     * edited.
     */
    FOLLOWS_RULES,
    /** The graph shows it with a badge even before anything is checked. */
    HAS_BADGE,
    /** An error that merely names its subject has nothing to do with it. */
    KNOWN_BY_CLUES
  }

  private final String word;
  private final String meaning;
  private final Set<Trait> traits;
  private final @Nullable String symptom;

  public FindingKind(String word, String meaning, Trait... traits) {
    this(word, meaning, Set.of(traits), null);
  }

  private FindingKind(String word, String meaning, Set<Trait> traits, @Nullable String symptom) {
    this.word = word;
    this.meaning = meaning;
    this.traits = traits;
    this.symptom = symptom;
  }

  /** Lets it explain the errors and panics in which a regular expression is found. */
  public FindingKind explaining(String errors) {
    return new FindingKind(word, meaning, traits, errors);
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
    return word;
  }

  boolean mayExplain(String error) {
    return symptom != null && Pattern.compile(symptom).matcher(error).find();
  }

  @Override
  public String toString() {
    return word;
  }
}
