package vendorscope.internal.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingChanges;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.rules.BuildCheck;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.finding.rules.Rules;
import vendorscope.internal.finding.rules.VulnerableCode;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.history.Revision;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.PackageError;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.proposal.Proposal;
import vendorscope.internal.vulnerability.Database;
import vendorscope.internal.vulnerability.Scan;
import vendorscope.internal.vulnerability.Scanner;
import vendorscope.internal.vulnerability.Vulnerability;

/**
 * The findings of a project that a git revision did not have. One that cannot be shown to be old
 * counts as new.
 *
 * @param old those that the revision had too, and no milder
 * @param doubts a sentence for each reason why the two lists may not be the whole truth
 */
public record NewFindings(List<Finding> gained, List<Finding> old, List<String> doubts) {

  /**
   * Starts a program only to compile the revision, and that only if the project does not build.
   *
   * @param found all the findings of the project, with the accepted ones marked
   * @param built whether those include the compiler's
   * @param database the one in which their vulnerabilities were looked up, if they were
   */
  public static NewFindings since(
      Sides sides,
      List<Finding> found,
      Optional<BuildCheck> built,
      Optional<Database> database,
      Progress progress) {
    Earlier earlier = new Earlier(sides, progress);
    database.ifPresent(earlier::scan);
    boolean failing = built.filter(check -> !check.builds()).isPresent();
    if (failing) {
      earlier.build();
    }
    Project after = sides.after(progress);
    List<Finding> had = Checker.ordered(earlier.project, earlier.findings);
    List<Finding> gained =
        new ArrayList<>(FindingChanges.between(earlier.project, had, after, found).gained());
    gained.removeIf(each -> importedAllAlong(each, earlier.project, had));
    List<Finding> old = new ArrayList<>(found);
    old.removeAll(gained);

    List<String> doubts = new ArrayList<>();
    if (gained.stream().anyMatch(each -> each.accepted() == null)) {
      for (String reason : earlier.blindSpots(after)) {
        doubts.add(
            "At " + earlier.name + ", " + reason + " So a finding that counts as new may be old.");
      }
    }
    for (Finding each : old) {
      if (hidesOthers(each)) {
        doubts.add(
            "This is as at "
                + earlier.name
                + ", but it may hide new findings. "
                + each.fullMessage());
      }
    }
    if (failing && gained.stream().noneMatch(each -> each.severity() == Severity.ERROR)) {
      doubts.add(
          "The build fails as it did at "
              + earlier.name
              + ". Go does not compile what imports a broken package, so new errors may be"
              + " hidden.");
    }
    return new NewFindings(List.copyOf(gained), List.copyOf(old), List.copyOf(doubts));
  }

  /**
   * Without its code, a vulnerable version seems to be merely required. But the import of a package
   * is known even if that package is absent.
   */
  private static boolean importedAllAlong(Finding finding, Project before, List<Finding> had) {
    Vulnerability flaw = finding.vulnerability();
    if (flaw == null
        || had.stream()
            .noneMatch(
                each ->
                    each.accepted() == null && each.occurrences().equals(finding.occurrences()))) {
      return false;
    }
    return flaw.packages().stream()
        .map(each -> before.packages().get(each.id()))
        .anyMatch(each -> each != null && each.has(PackageError.Kind.NOT_DOWNLOADED));
  }

  /** Whether it stands for code or a file that could not be read. */
  private static boolean hidesOthers(Finding finding) {
    return finding.kind() == Rules.NOT_DOWNLOADED
        || finding.kind() == Rules.MERGE_CONFLICT
        || ((finding.kind() == Rules.REFUSED || finding.kind() == Rules.WRONG_RULE)
            && finding.severity() == Severity.ERROR)
        || finding.packages().stream().anyMatch(NewFindings::unparsed);
  }

  private static boolean unparsed(GoPackage each) {
    return each.has(PackageError.Kind.BROKEN_HEADER) || each.has(PackageError.Kind.UNREADABLE);
  }

  /** Collects what is found at the revision, and what could not be looked at there. */
  private static final class Earlier {
    private final Sides sides;
    private final Progress progress;
    private final String name;
    private final Project project;
    private final Environment environment;
    private final List<Finding> findings;
    private final List<String> gaps = new ArrayList<>();

    Earlier(Sides sides, Progress progress) {
      this.sides = sides;
      this.progress = progress;
      Revision revision = sides.revision().orElseThrow();
      name = revision.revision();
      project = revision.staged().project();
      environment = revision.staged().environment();
      Checker.Report report =
          Checker.check(new ImportGraph(project), environment, progress.quiet(), soFar -> {});
      findings = new ArrayList<>(report.findings());
      report.gaps().forEach(gap -> gaps.add("not everything was checked. " + gap));
    }

    /** The Go that counts for its standard library is the one that the revision asks for. */
    void scan(Database database) {
      Scan scan = new Scanner(database, project, environment, progress.quiet()).scan();
      findings.addAll(VulnerableCode.unplaced(scan));
      Set<String> skipped =
          scan.unchecked().stream()
              .map(Scan.Unchecked::name)
              .collect(Collectors.toCollection(TreeSet::new));
      skipped.retainAll(sides.delta().moves().stream().map(Delta.Move::name).toList());
      if (!skipped.isEmpty()) {
        gaps.add("the vulnerabilities of " + Words.some(skipped) + " are not known.");
      }
    }

    void build() {
      try (Proposal unchanged = new Proposal(project, environment, List.of())) {
        BuildCheck check =
            unchanged.checkBuild(List.copyOf(findings), progress.prefixed("At " + name + ": "));
        findings.addAll(check.findings());
        if (!check.builds()) {
          gaps.add("the build fails too, and go does not compile what imports a broken package.");
        }
      } catch (ChangeException | InputException e) {
        gaps.add("the project could not be compiled. " + Failures.describe(e));
      }
    }

    /** Sentences that can follow "At v1.2.0,". */
    List<String> blindSpots(Project after) {
      List<String> reasons = new ArrayList<>();
      Set<String> undownloaded = new TreeSet<>();
      Set<String> absent = new TreeSet<>();
      Set<String> unparsed = new TreeSet<>();
      for (GoPackage each : project.packages().values()) {
        GoPackage now = after.packages().get(each.id());
        if (each.has(PackageError.Kind.NOT_DOWNLOADED)) {
          undownloaded.add(each.copy().name() + " " + each.copy().version());
        } else if (each.origin() == Origin.MISSING
            && (now == null || now.origin() != Origin.MISSING)) {
          absent.add(each.copy().name());
        } else if (unparsed(each)) {
          unparsed.add(each.path());
        }
      }
      if (!undownloaded.isEmpty()) {
        reasons.add(
            "the module cache lacks "
                + Words.some(undownloaded)
                + ", which go mod download fetches in a checkout of that revision.");
      }
      if (!absent.isEmpty()) {
        reasons.add("the code of " + Words.some(absent) + " is not there.");
      }
      if (!unparsed.isEmpty()) {
        reasons.add("the files of " + Words.some(unparsed) + " do not parse.");
      }
      for (Finding each : findings) {
        if (hidesOthers(each) && each.kind() != Rules.NOT_DOWNLOADED && each.packages().isEmpty()) {
          reasons.add("a file cannot be read: " + each.summary().replaceFirst("\\.?$", "."));
        }
      }
      reasons.addAll(gaps);
      return reasons;
    }
  }
}
