package vendorscope.internal.fact;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Level;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.finding.rules.VulnerableCode;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.text.JsonText;
import vendorscope.internal.vulnerability.DatabaseSource;
import vendorscope.internal.vulnerability.Scan;
import vendorscope.internal.vulnerability.Scanner;
import vendorscope.internal.vulnerability.Vulnerability;

/** The known vulnerabilities of a dependency, in all its copies. */
public final class VulnerabilitiesFact implements Fact<VulnerabilitiesFact.Verdict> {
  private static final Level NOT_CHECKED = new Level("not checked", Tone.GROUP);
  private static final Level NONE_KNOWN = new Level("none known", Tone.DEPENDENCY);
  private static final Level ACCEPTED = new Level("accepted", Tone.MILD);
  private static final Level OUT_OF_REACH = new Level("affected, not reached", Tone.WARNING);
  private static final Level REACHED = new Level("vulnerable", Tone.MISSING);

  /**
   * What a scan says of one dependency.
   *
   * @param open those that have not been accepted
   * @param unchecked why it could not be judged in full, or ""
   */
  public record Verdict(Level level, List<Vulnerability> open, String unchecked) {}

  VulnerabilitiesFact() {}

  /** The column for a scan that has been made already, with its findings. */
  public Column<Verdict> of(Scan scan, List<Finding> findings) {
    Map<String, String> unchecked = new HashMap<>();
    scan.components().forEach(each -> unchecked.put(each.name(), ""));
    scan.unchecked().forEach(each -> unchecked.put(each.name(), each.reason()));
    Map<String, List<Finding>> byName =
        findings.stream().collect(Collectors.groupingBy(Finding::library));
    Map<String, Verdict> values = new HashMap<>();
    unchecked.forEach(
        (name, why) -> {
          List<Vulnerability> open =
              byName.getOrDefault(name, List.of()).stream()
                  .filter(each -> each.accepted() == null)
                  .flatMap(each -> Stream.ofNullable(each.vulnerability()))
                  .toList();
          Level level;
          if (!open.isEmpty()) {
            level = open.stream().anyMatch(scan::reaches) ? REACHED : OUT_OF_REACH;
          } else {
            level = byName.containsKey(name) ? ACCEPTED : why.isEmpty() ? NONE_KNOWN : NOT_CHECKED;
          }
          values.put(name, new Verdict(level, open, why));
        });
    return new Column<>(this, values);
  }

  @Override
  public String name() {
    return "vulnerabilities";
  }

  @Override
  public Set<Place> places() {
    return Set.of(Place.TABLE_COLUMN);
  }

  @Override
  public Cost cost() {
    return Cost.ON_REQUEST;
  }

  @Override
  public Optional<Verdict> load(FactSource source, String name) {
    return Optional.ofNullable(loadAll(source, List.of(name)).get(name));
  }

  @Override
  public Map<String, Verdict> loadAll(FactSource source, List<String> names) {
    DatabaseSource.Fetched fetched =
        new DatabaseSource(source.project(), source.environment()).fetch(source.progress());
    if (!fetched.warning().isEmpty()) {
      source.progress().announce("warning: " + fetched.warning());
    }
    Scan scan =
        new Scanner(fetched.database(), source.project(), source.environment(), source.progress())
            .scan();
    return of(scan, Checker.ordered(source.project(), VulnerableCode.unplaced(scan))).values();
  }

  @Override
  public Cell show(Verdict value, Place place) {
    Level level = value.level();
    if (!value.open().isEmpty()) {
      Vulnerability.Level deepest =
          value.open().stream()
              .map(Vulnerability::level)
              .max(Comparator.naturalOrder())
              .orElseThrow();
      long count = value.open().stream().filter(each -> each.level() == deepest).count();
      return Cell.of(
              count
                  + " "
                  + deepest.word()
                  + (count < value.open().size() ? " of " + value.open().size() : ""))
          .withLabel(Scan.tally(value.open()) + ": " + Scan.ids(value.open()))
          .withTone(level.tone());
    }
    return Cell.of(level.equals(NONE_KNOWN) ? "✓" : level.text())
        .withTone(level.equals(NONE_KNOWN) ? Tone.PASSED : level.tone())
        .withLabel(level.equals(NOT_CHECKED) ? "not checked: " + value.unchecked() : level.text());
  }

  @Override
  public Map<String, Object> json(Verdict value, Place place) {
    return JsonText.object(
        "vulnerabilities", value.open().stream().map(Vulnerability::id).distinct().toList());
  }

  @Override
  public Comparator<Verdict> order() {
    return Comparator.comparing((Verdict value) -> levels().indexOf(value.level()))
        .thenComparing(value -> value.open().size());
  }

  @Override
  public List<Level> levels() {
    return List.of(NOT_CHECKED, NONE_KNOWN, ACCEPTED, OUT_OF_REACH, REACHED);
  }

  @Override
  public Level level(Verdict value) {
    return value.level();
  }
}
