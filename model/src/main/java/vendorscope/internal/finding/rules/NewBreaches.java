package vendorscope.internal.finding.rules;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import vendorscope.internal.change.build.StagedProject;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingChanges;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.RuleBook;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;
import vendorscope.internal.tool.settings.ProjectSettings;

/**
 * How a later state of a project newly breaks the team's rules, on imports and licenses alike.
 *
 * @param found the findings that the earlier state had not, and that are not accepted
 * @param doubts a sentence for each reason why there may be more
 */
public record NewBreaches(List<Finding> found, List<String> doubts) {
  public static final NewBreaches NONE = new NewBreaches(List.of(), List.of());

  /** They run on a project that is half read too, or its repair would be blamed for old faults. */
  private static final List<Rule> RULES =
      Rules.ALL.stream()
          .filter(
              rule ->
                  rule.kind().is(FindingKind.Trait.OF_THE_TEAM) || rule.equals(WrongRules.FAULTS))
          .map(rule -> rule.needing(Rule.Need.ONLY_MANIFESTS))
          .toList();

  /** Whether a project has rules, readable or not. Where it has none, nothing has to be checked. */
  public static boolean possibleIn(Project project) {
    return Stream.concat(Stream.of(project), project.parts().stream())
        .anyMatch(
            part ->
                RuleBook.foldersOf(part)
                    .map(dir -> dir.resolve(ProjectSettings.NAME))
                    .anyMatch(file -> possibleUnder(file, part.files().get(file).text())));
  }

  /** The same for the text of one vendorscope.yaml. */
  public static boolean possibleUnder(Path file, String text) {
    try {
      ProjectSettings settings = new ProjectSettings(file, text);
      return !settings.rules().all().isEmpty() || settings.licences().policy() != null;
    } catch (InputException e) {
      return true;
    }
  }

  /** What is left when the check has failed. */
  public static NewBreaches unknown(RuntimeException failure) {
    return new NewBreaches(
        List.of(), List.of(doubt(Words.joinedLines(Failures.describe(failure)))));
  }

  /** Starts no program. The earlier state is asked for only if the later one breaks a rule. */
  public static NewBreaches between(
      Supplier<StagedProject> earlier, Project later, Environment environment, Progress progress) {
    Checker.Report report = check(later, environment, progress);
    List<Finding> found = report.findings().stream().filter(NewBreaches::breach).toList();
    if (!found.isEmpty()) {
      StagedProject then = earlier.get();
      List<Finding> had = check(then.project(), then.environment(), progress).findings();
      found = FindingChanges.between(then.project(), had, later, found).gained();
    }
    Stream<String> unreadable =
        report.findings().stream()
            .filter(each -> each.kind() == WrongRules.KIND)
            .map(Finding::message);
    return new NewBreaches(
        found, Stream.concat(unreadable, report.gaps().stream().map(NewBreaches::doubt)).toList());
  }

  /** Whether a finding is one of those that this is about, if it is new. */
  public static boolean breach(Finding finding) {
    return finding.kind().is(FindingKind.Trait.OF_THE_TEAM)
        && finding.severity() == Severity.ERROR
        && finding.accepted() == null;
  }

  private static String doubt(String why) {
    return "The rules could not be checked. " + why;
  }

  /** Whether all was checked, and nothing found. */
  public boolean passes() {
    return found.isEmpty() && doubts.isEmpty();
  }

  /** What stands against a save. */
  public List<Note> questions() {
    return Stream.concat(
            found.stream().map(each -> "This would break a rule. " + each.message()),
            doubts.stream())
        .map(text -> new Note(Note.Kind.RULE, text, List.of(), List.of()))
        .toList();
  }

  /** Why a version is not taken, in words that follow it; empty if it breaks no rule. */
  public Optional<Note> objection() {
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Note(
                Note.Kind.HELD_BACK,
                "would break a rule: " + summary(found),
                List.of(),
                List.of()));
  }

  /** The first of some in a line, and how many follow. */
  public static String summary(List<Finding> some) {
    return some.get(0).summary() + (some.size() > 1 ? " (and " + (some.size() - 1) + " more)" : "");
  }

  private static Checker.Report check(Project project, Environment environment, Progress progress) {
    return Checker.check(
        RULES, new ImportGraph(project), environment, progress.quiet(), soFar -> {});
  }
}
