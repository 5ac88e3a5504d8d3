package vendorscope.internal.comparison;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingChanges;
import vendorscope.internal.finding.rules.BuildCheck;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.finding.rules.Rules;
import vendorscope.internal.library.Library;
import vendorscope.internal.library.Licence;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.machine.Parallel;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Words;
import vendorscope.internal.proposal.Releases;
import vendorscope.internal.source.syntax.Code;
import vendorscope.internal.tool.modules.ModuleCache;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.version.ApiHint;
import vendorscope.internal.version.VersionCatalog;
import vendorscope.internal.vulnerability.Database;
import vendorscope.internal.vulnerability.DatabaseSource;
import vendorscope.internal.vulnerability.Effect;
import vendorscope.internal.vulnerability.Scan;
import vendorscope.internal.vulnerability.Scanner;
import vendorscope.internal.vulnerability.Vulnerability;

/** Looks at one aspect of two states at a time. Its methods block. */
public record Looks(Sides sides, Comparison comparison, Progress progress) {
  /** Comparing two versions' code takes a second or so. */
  private static final int MOST_APIS = 20;

  /**
   * Empty for the build, which its caller has to make, and for vulnerabilities if no database is at
   * hand. What goes wrong is a gap in the look, and no failure.
   */
  public Optional<Look> at(Look.Aspect aspect) {
    try {
      return switch (aspect) {
        case LICENSES -> Optional.of(licenses());
        case SOURCE -> Optional.of(source());
        case VULNERABILITIES ->
            new DatabaseSource(sides.delta().after(), sides.environment())
                .atHand()
                .map(this::vulnerabilities);
        case FINDINGS -> Optional.of(findings());
        case API -> Optional.of(api());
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

  private List<Row> moving() {
    return comparison.rows().stream().filter(row -> row.kind().moves()).toList();
  }

  private Look licenses() {
    Look.Draft draft = new Look.Draft();

    List<String> unread = new ArrayList<>();
    for (Row row : moving()) {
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
        .map(Library::licence)
        .orElse(null);
  }

  private Look source() {
    Look.Draft draft = new Look.Draft();
    Set<String> absent = new ConcurrentSkipListSet<>();
    Set<String> succeeded =
        moving().stream()
            .filter(row -> !row.formerName().equals(row.name()))
            .map(Row::formerName)
            .collect(Collectors.toSet());
    Parallel.run(
        moving().stream().filter(row -> !succeeded.contains(row.name())).toList(),
        progress.quiet(),
        row ->
            sides
                .source(row, progress)
                .linesInBuild()
                .ifPresentOrElse(
                    count -> draft.add(row.name(), new Remark.Lines(count)),
                    () -> absent.add(row.name())));
    if (!absent.isEmpty()) {
      draft.gap(
          "The source of "
              + Words.some(absent)
              + " was not compared, as it is not on this computer."
              + download(absent));
    }
    return draft.of(Look.Aspect.SOURCE);
  }

  /** A sentence with the command that fetches both versions of some rows; or "". */
  private String download(Set<String> names) {
    ModuleCache cache = new ModuleCache(new GoSettings(sides.environment()).moduleCache());
    List<String> queries = new ArrayList<>();
    for (Row row : moving()) {
      for (ModuleVersion module :
          List.of(
              new ModuleVersion(row.formerName(), String.valueOf(row.from())),
              new ModuleVersion(row.name(), String.valueOf(row.to())))) {
        if (names.contains(row.name())
            && (module.path() + "@" + module.version()).matches("[\\w.~/-]+@v[\\w.+-]+")
            && cache.code(module).isEmpty()) {
          queries.add(module.path() + "@" + module.version());
        }
      }
    }
    return queries.isEmpty() || !sides.delta().after().tool().resolvedByGo()
        ? ""
        : " To fetch it: go mod download " + String.join(" ", queries);
  }

  /** Duplicates have remarks of their own. */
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
        .filter(told)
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

  private Look api() {
    Look.Draft draft = new Look.Draft();
    Project before = sides.before(progress);
    List<Row> rows =
        moving().stream()
            .filter(
                row ->
                    row.to() != null
                        && !row.to().equals(row.from())
                        && before.dependency(row.formerName()).isPresent())
            .sorted(Comparator.comparing(row -> !row.causes().isEmpty()))
            .toList();
    if (rows.isEmpty()) {
      return draft.of(Look.Aspect.API);
    }
    List<String> passedOver = new ArrayList<>();
    try (VersionCatalog catalog = new VersionCatalog(before, sides.environment(), progress)) {
      for (Row row : rows) {
        Dependency after = sides.delta().after().dependency(row.name()).orElseThrow();
        Optional<String> version =
            before.tool().exactVersion(after).or(() -> Optional.ofNullable(after.shortVersion()));
        if (rows.indexOf(row) >= MOST_APIS
            || !row.part().isEmpty()
            || after.source() != null
            || version.isEmpty()) {
          passedOver.add(row.name());
          continue;
        }
        ApiHint hint =
            ApiHint.of(
                catalog,
                before.dependency(row.formerName()).orElseThrow(),
                row.name(),
                version.get());
        draft.add(row.name(), new Remark.Api(hint, placesAtRisk(hint, before)));
        if (hint.partlyUnread()) {
          passedOver.add(row.name());
        }
      }
    }
    if (!passedOver.isEmpty()) {
      draft.gap("The API of " + Words.some(passedOver) + " was not compared in full.");
    }
    return draft.of(Look.Aspect.API);
  }

  /**
   * A use is no longer at risk if it lies in a dependency that moves too, or if a branch has
   * rewritten it.
   */
  private List<String> placesAtRisk(ApiHint hint, Project before) {
    Map<Path, GoPackage> byFolder = new HashMap<>();
    before
        .packages()
        .values()
        .forEach(each -> Optional.ofNullable(each.dir()).ifPresent(dir -> byFolder.put(dir, each)));
    Set<String> places = new LinkedHashSet<>();
    for (ApiHint.Item item : hint.items().stream().filter(ApiHint.Item::hurts).toList()) {
      for (Code.Use use : item.uses()) {
        GoPackage user = byFolder.get(use.file().getParent());
        if (user == null || !user.origin().foreign()) {
          lineToday(use).ifPresent(line -> places.add(before.display(use.file()) + ":" + line));
        } else if (comparison.row(user.copy().name()).filter(row -> row.kind().moves()).isEmpty()) {
          places.add(user.path() + "/" + use.file().getFileName() + ":" + use.line());
        }
      }
    }
    return List.copyOf(places);
  }

  private Optional<Integer> lineToday(Code.Use use) {
    Path now =
        sides.revision().map(revision -> revision.staged().home(use.file())).orElse(use.file());
    if (now.equals(use.file())) {
      return Optional.of(use.line());
    }
    String text =
        TextFile.read(use.file()).text().lines().skip(use.line() - 1L).findFirst().orElse("");
    return Optional.of(TextFile.read(now).text().lines().toList().indexOf(text) + 1)
        .filter(line -> line > 0);
  }

  private Look retractions() {
    Look.Draft draft = new Look.Draft();
    Project after = sides.delta().after();
    List<Dependency> moved =
        moving().stream()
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
