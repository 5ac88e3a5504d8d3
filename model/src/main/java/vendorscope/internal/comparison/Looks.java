package vendorscope.internal.comparison;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingChanges;
import vendorscope.internal.finding.rules.BuildCheck;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.finding.rules.NewBreaches;
import vendorscope.internal.finding.rules.Rules;
import vendorscope.internal.library.Library;
import vendorscope.internal.library.Licence;
import vendorscope.internal.library.Licences;
import vendorscope.internal.machine.Parallel;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.proposal.Releases;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.vulnerability.Database;
import vendorscope.internal.vulnerability.DatabaseSource;
import vendorscope.internal.vulnerability.Effect;
import vendorscope.internal.vulnerability.Scan;
import vendorscope.internal.vulnerability.Scanner;
import vendorscope.internal.vulnerability.Vulnerability;

/** Looks at one aspect of two states at a time. Its methods block. */
public record Looks(Sides sides, Comparison comparison, Progress progress) {
  /**
   * Empty for the build, which its caller has to make, and for vulnerabilities if no database is at
   * hand. What goes wrong is a gap in the look, and no failure.
   */
  public Optional<Look> at(Look.Aspect aspect) {
    try {
      return switch (aspect) {
        case LICENSES -> Optional.of(licenses());
        case SOURCE -> Optional.of(new SourceLook(sides, comparison, progress).find());
        case VULNERABILITIES ->
            new DatabaseSource(sides.delta().after(), sides.environment())
                .atHand()
                .map(this::vulnerabilities);
        case FINDINGS -> Optional.of(findings());
        case API -> Optional.of(new ApiLook(sides, comparison, progress).find());
        case RETRACTIONS -> Optional.of(retractions());
        case BUILD -> Optional.empty();
      };
    } catch (ChangeException | InputException | UncheckedIOException e) {
      return Optional.of(
          new Look(
              aspect,
              Map.of(),
              List.of(
                  "The check of "
                      + aspect.words()
                      + " was cut short: "
                      + Words.joinedLines(Failures.describe(e)))));
    }
  }

  /** The comparison with some more aspects, which are looked at side by side. */
  public Comparison with(Collection<Look.Aspect> aspects) {
    Map<Look.Aspect, Look> found = new ConcurrentHashMap<>();
    Parallel.run(
        aspects, progress.quiet(), aspect -> at(aspect).ifPresent(look -> found.put(aspect, look)));
    Comparison filled = comparison;
    for (Look look : found.values()) {
      filled = filled.with(look);
    }
    return filled;
  }

  /** A vulnerability that was only required counts as gained once its package is imported. */
  public Look vulnerabilities(Database database) {
    Scanner scanner = new Scanner(database, sides.delta().before(), sides.environment(), progress);
    Scan before = scanner.scan();
    Scan after = scanner.scan(sides.delta().after());
    Effect effect = new Effect(before, after);
    List<Vulnerability> gained = new ArrayList<>(effect.brought());
    for (Vulnerability now : after.found()) {
      boolean deeper =
          before.found().stream()
              .anyMatch(
                  old ->
                      old.id().equals(now.id())
                          && old.dependency().equals(now.dependency())
                          && old.level().compareTo(now.level()) < 0
                          && built(old.dependency()));
      if (deeper) {
        gained.add(now);
      }
    }
    Look.Draft draft = new Look.Draft();
    gained.stream()
        .collect(Collectors.groupingBy(Vulnerability::dependency))
        .forEach((name, some) -> draft.add(name, new Remark.Vulnerable(some)));
    effect.fixed().stream()
        .collect(Collectors.groupingBy(Vulnerability::dependency))
        .forEach((name, some) -> draft.add(name, new Remark.Cured(some)));
    Stream.concat(before.unchecked().stream(), after.unchecked().stream())
        .filter(each -> comparison.row(each.name()).isPresent())
        .forEach(
            each ->
                draft.gap(
                    each.name() + " was not checked for vulnerabilities: " + each.reason() + "."));
    database.doubt().ifPresent(draft::gap);
    return draft.of(Look.Aspect.VULNERABILITIES);
  }

  /** What a build of the later state has found. */
  public static Look ofBuild(BuildCheck check) {
    Look.Draft draft = new Look.Draft();
    check.findings().forEach(finding -> draft.add(finding.library(), new Remark.Gained(finding)));
    return draft.of(Look.Aspect.BUILD);
  }

  /**
   * Whether the earlier state's imports of a dependency are known, which they are not if code is
   * missing.
   */
  private boolean built(String name) {
    return sides.delta().before().packages().values().stream()
        .noneMatch(each -> each.origin() == Origin.MISSING && each.copy().name().equals(name));
  }

  private Look licenses() {
    Look.Draft draft = new Look.Draft();

    List<String> unread = new ArrayList<>();
    for (Row row : comparison.moving()) {
      Licence from = licenseOf(row.formerName(), row.in(sides.before(progress)));
      Licence to = licenseOf(row.name(), row.in(sides.after(progress)));
      draft.add(row.name(), new Remark.License(from, to));
      if (to != null && (!to.read() || (from != null && !from.read()))) {
        unread.add(row.name());
      }
    }
    if (!unread.isEmpty()) {
      draft.gap(
          "The license of "
              + Words.some(unread)
              + " was not compared, as its code is not on this computer.");
    }
    return draft.of(Look.Aspect.LICENSES);
  }

  private @Nullable Licence licenseOf(String name, Project state) {
    return Library.of(state, sides.environment(), name::equals).stream()
        .findFirst()
        .map(library -> new Licences(state).of(library, state.packages().values()))
        .orElse(null);
  }

  /** Duplicates and newly broken rules have remarks of their own. */
  private Look findings() {
    Look.Draft draft = new Look.Draft();
    Checker.Report before = sides.findingsBefore(progress);
    Checker.Report after = sides.findingsAfter(progress);
    FindingChanges changes =
        FindingChanges.between(
            sides.delta().before(), before.findings(), sides.delta().after(), after.findings());
    Predicate<Finding> told =
        each ->
            each.accepted() == null
                && each.kind() != Rules.DUPLICATE
                && each.kind() != Rules.MAJOR_VERSIONS
                && each.kind() != Rules.NOT_DOWNLOADED;
    changes.gained().stream()
        .filter(told.and(each -> !NewBreaches.breach(each)))
        .forEach(each -> draft.add(each.library(), new Remark.Gained(each)));
    // What could not be looked at may still have the fault.
    if (after.gaps().isEmpty() && !sides.delta().after().needsDownload()) {
      changes.lost().stream()
          .filter(told)
          .forEach(each -> draft.add(each.library(), new Remark.Lost(each)));
    }
    after.gaps().forEach(draft::gap);
    if (sides.delta().before().needsDownload() || sides.delta().after().needsDownload()) {
      draft.gap("Some modules are not downloaded, so findings in their code were not compared.");
    }
    return draft.of(Look.Aspect.FINDINGS);
  }

  private Look retractions() {
    Look.Draft draft = new Look.Draft();
    Project after = sides.delta().after();
    List<Dependency> moved =
        comparison.moving().stream()
            .flatMap(row -> row.in(after).dependency(row.name()).stream())
            .filter(each -> each.source() == null && each.version() != null)
            .toList();
    if (after.tool().resolvedByGo() && !moved.isEmpty()) {
      Map<String, String> reasons =
          new Releases(after, sides.environment(), progress)
              .retracted(
                  moved.stream()
                      .map(each -> new ModuleVersion(each.name(), String.valueOf(each.version())))
                      .toList());
      List<String> unknown =
          moved.stream().map(Dependency::name).filter(name -> !reasons.containsKey(name)).toList();
      reasons.forEach(
          (name, reason) -> {
            if (!reason.isEmpty()) {
              draft.add(name, new Remark.Retracted(reason));
            }
          });
      if (!unknown.isEmpty()) {
        draft.gap(
            "Whether the version of "
                + Words.some(unknown)
                + " is retracted could not be looked up.");
      }
    }
    return draft.of(Look.Aspect.RETRACTIONS);
  }
}
