package vendorscope.internal.finding;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.CommandWords;
import vendorscope.internal.change.KeepRule;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.save.Note;
import vendorscope.internal.vulnerability.Vulnerability;

/**
 * Something that is wrong with a project, where, and what to do about it.
 *
 * @param subject an import path as it is written, or a dependency
 * @param library the dependency under which the window groups it; or ""
 * @param title two or three words
 * @param summary one short line
 * @param whatToDo words, advice or both; where there are fixes, its advice stands for one of them
 * @param packages the loaded packages that it concerns
 * @param fixes changes that each mend it
 * @param clues texts that an error or panic caused by it would hold
 * @param formerly each "kind subject" under which an earlier release reported it, and under which
 *     it may have been accepted
 * @param occurrences a name for each fault that it reports, by which that is known in another state
 *     of the project. A fault that occurs twice is named twice.
 * @param diff evidence as a unified diff, or ""
 * @param vulnerability the one that it reports, if it is of that kind
 * @param accepted the reason for which the user has accepted it
 */
public record Finding(
    FindingKind kind,
    Severity severity,
    String subject,
    String library,
    String title,
    String summary,
    String message,
    Note whatToDo,
    List<Site> sites,
    List<GoPackage> packages,
    List<Fix> fixes,
    List<String> clues,
    Set<String> formerly,
    List<String> occurrences,
    String diff,
    @Nullable Vulnerability vulnerability,
    @Nullable String accepted) {

  /**
   * A change that mends a finding, with a word or two that name it.
   *
   * @param loses whether it gives up something of the user's, and so is made only when asked for by
   *     name
   */
  public record Fix(String label, Change change, boolean loses) {
    public Fix(String label, Change change) {
      this(label, change, false);
    }
  }

  /** What is wrong and what to do, in whole sentences. */
  public String fullMessage() {
    return (message + " " + CommandWords.describe(whatToDo)).strip();
  }

  /** The advice that none of its fixes carries out. */
  public List<Advice> otherAdvice() {
    return fixes.isEmpty() ? whatToDo.advice() : List.of();
  }

  /** What to do about a library with several copies. It brings that fix with it. */
  public static Note keepOneCopy(String words, String lead, String library) {
    return Note.of(words, new Advice(lead, new Change.Flatten(library, KeepRule.USUAL, null)));
  }

  public Finding acceptedFor(@Nullable String reason) {
    return new Finding(
        kind,
        severity,
        subject,
        library,
        title,
        summary,
        message,
        whatToDo,
        sites,
        packages,
        fixes,
        clues,
        formerly,
        occurrences,
        diff,
        vulnerability,
        reason);
  }

  /** The same finding, of files and packages that lie somewhere else. */
  public Finding placed(List<Site> otherSites, List<GoPackage> otherPackages) {
    return new Finding(
        kind,
        severity,
        subject,
        library,
        title,
        summary,
        message,
        whatToDo,
        otherSites,
        otherPackages,
        fixes,
        clues,
        formerly,
        occurrences,
        diff,
        vulnerability,
        accepted);
  }

  /** Tells it from the others, and stays the same when the project is checked again. */
  public String key() {
    return kind.word()
        + " "
        + subject
        + " "
        + summary
        + " "
        + (vulnerability != null
            ? vulnerability.component().describe()
            : sites.stream().findFirst().map(Site::file).orElse(null));
  }

  public static Draft of(FindingKind kind, Severity severity, String subject) {
    return new Draft(kind, severity, subject);
  }

  /** Collects the parts of a finding. */
  public static final class Draft {
    private final FindingKind kind;
    private final Severity severity;
    private final String subject;
    private final Set<Site> sites = new LinkedHashSet<>();
    private final Set<GoPackage> packages = new LinkedHashSet<>();
    private final List<Fix> fixes = new ArrayList<>();
    private final List<String> clues = new ArrayList<>();
    private final Set<String> formerly = new HashSet<>();
    private final List<String> occurrences = new ArrayList<>();
    private String library = "";
    private String title = "";
    private String summary = "";
    private String diff = "";
    private @Nullable Vulnerability vulnerability;

    private Draft(FindingKind kind, Severity severity, String subject) {
      this.kind = kind;
      this.severity = severity;
      this.subject = subject;
    }

    public Draft titled(String words, String line) {
      title = words;
      summary = line;
      return this;
    }

    public Draft in(String dependency) {
      library = dependency;
      return this;
    }

    public Draft at(Collection<Site> more) {
      sites.addAll(more);
      return this;
    }

    public Draft about(Collection<GoPackage> more) {
      packages.addAll(more);
      return this;
    }

    public Draft fix(boolean possible, String label, Change change) {
      if (possible) {
        fixes.add(new Fix(label, change));
      }
      return this;
    }

    public Draft fix(Fix fix) {
      fixes.add(fix);
      return this;
    }

    public Draft formerly(FindingKind was, Collection<String> subjects) {
      subjects.forEach(each -> formerly.add(was.word() + " " + each));
      return this;
    }

    public Draft clues(Collection<String> more) {
      clues.addAll(more);
      return this;
    }

    /** Names its faults, where its subject does not say enough. They hold no version or count. */
    public Draft madeOf(Collection<String> faults) {
      occurrences.addAll(faults);
      return this;
    }

    /** Counts a fault once for each of the sites given so far. */
    public Draft atEachSite(String fault) {
      return madeOf(Collections.nCopies(Math.max(1, sites.size()), fault));
    }

    public Draft reporting(Vulnerability found) {
      vulnerability = found;
      return this;
    }

    public Draft diff(String text) {
      diff = text;
      return this;
    }

    public Finding says(String message, String whatToDo) {
      return says(message, Note.of(whatToDo));
    }

    public Finding says(String message, Advice advice) {
      return says(message, Note.of("", advice));
    }

    /** Advises the change of its first fix. */
    public Finding advisesFix(String message, String lead, Advice.Flag... flags) {
      return says(message, new Advice(lead, fixes.get(0).change(), flags));
    }

    /** Advises its fix under a name that it has: its subject or its library, or "" for its kind. */
    public Finding advisesFixOf(String name, String message, String lead) {
      return says(message, new Advice(lead, new Action.Fix(kind.word(), name)));
    }

    public Finding says(String message, Note whatToDo) {
      for (Advice advice : whatToDo.advice()) {
        if (advice.step() instanceof Change.Flatten flatten) {
          fix(true, "Keep one copy", flatten);
        }
      }
      return new Finding(
          kind,
          severity,
          subject,
          library,
          title,
          summary,
          message,
          whatToDo,
          List.copyOf(sites),
          List.copyOf(packages),
          List.copyOf(fixes),
          List.copyOf(clues),
          Set.copyOf(formerly),
          occurrences.isEmpty() ? List.of(subject) : List.copyOf(occurrences),
          diff,
          vulnerability,
          null);
    }
  }
}
