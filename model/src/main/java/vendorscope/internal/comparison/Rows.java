package vendorscope.internal.comparison;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.change.Accept;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.PinEdit;
import vendorscope.internal.change.Reach;
import vendorscope.internal.change.plan.ChangeWords;
import vendorscope.internal.change.terms.Choices;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.history.Revision;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.settings.Accepted;

/**
 * Finds the rows of a comparison, and notes the pins, limits and acceptances that it meets on the
 * way.
 */
final class Rows {
  private final Sides sides;
  private final Delta delta;
  private final Look.Draft remarks;
  private final Map<String, Row> rows = new TreeMap<>();
  private final Set<String> asked = new TreeSet<>();

  Rows(Sides sides, Look.Draft remarks) {
    this.sides = sides;
    this.remarks = remarks;
    delta = sides.delta();
    Set<String> built =
        Stream.of(delta.before(), delta.after())
            .flatMap(project -> project.packages().values().stream())
            .map(each -> each.copy().name())
            .collect(Collectors.toSet());
    rows.putAll(new Moves(sides, remarks).rows());
    rows.keySet().removeIf(name -> !built.contains(name) && !listed(name));
    pairMajors();
    addPins();
    sides.revision().ifPresent(this::addSince);
    sides.changes().forEach(this::addAsked);
    addHeld();
  }

  List<Row> all() {
    return List.copyOf(rows.values());
  }

  /** The names of those that need no cause. */
  Set<String> asked() {
    return asked;
  }

  /** A module from before Go 1.17 has its whole graph as dependencies. */
  private boolean listed(String name) {
    return !delta.after().tool().resolvedByGo()
        || either(name).anyMatch(each -> each.constraint() != null || each.pinned());
  }

  private Stream<Dependency> either(String name) {
    return Stream.concat(
        delta.before().dependency(name).stream(), delta.after().dependency(name).stream());
  }

  private void pairMajors() {
    for (Row gone : all()) {
      rows.replaceAll(
          (name, row) ->
              gone.kind() == Row.Kind.DROPPED
                      && row.kind() == Row.Kind.ADDED
                      && ImportPaths.withoutMajor(name)
                          .equals(ImportPaths.withoutMajor(gone.name()))
                  ? row.inPlaceOf(gone.name())
                  : row);
    }
  }

  private void addPins() {
    for (Dependency now : delta.after().dependencies()) {
      Dependency.Pin pin = now.pin();
      Dependency.Pin old = delta.before().dependency(now.name()).map(Dependency::pin).orElse(null);
      if (pin != null
          && (old == null
              || !Objects.equals(pin.reason(), old.reason())
              || rows.containsKey(now.name()))) {
        remarks.add(keep(now), new Remark.Pinned(pin.reason()));
      } else if (pin == null && old != null) {
        remarks.add(keep(now), new Remark.Unpinned(old.reason()));
      }
    }
  }

  private String keep(Dependency dependency) {
    rows.putIfAbsent(dependency.name(), Row.staying(dependency, Row.Kind.KEPT));
    return dependency.name();
  }

  private void addSince(Revision revision) {
    for (Delta.Move move : revision.askedAnew()) {
      remarks.add(
          keep(delta.after().dependency(move.name()).orElseThrow()),
          new Remark.Asks(String.valueOf(move.from()), String.valueOf(move.to())));
    }
    askDirect();
    List<Accepted> before = Checker.accepted(revision.staged().project());
    List<Accepted> after = Checker.accepted(delta.after());
    after.stream()
        .filter(each -> !before.contains(each))
        .forEach(
            each ->
                addOfProject(
                    new Accept(each.kind(), each.subject(), each.reason(), each.until()), false));
    before.stream()
        .filter(
            old ->
                after.stream()
                    .noneMatch(
                        each ->
                            each.kind().equals(old.kind()) && each.subject().equals(old.subject())))
        .forEach(old -> addOfProject(new Accept(old.kind(), old.subject(), ""), false));
  }

  private void askDirect() {
    Set<String> imported = new HashSet<>();
    for (Project project : List.of(delta.before(), delta.after())) {
      new ImportGraph(project).bringers().direct().forEach(copy -> imported.add(copy.name()));
    }
    rows.keySet().stream()
        .filter(name -> imported.contains(name) || either(name).anyMatch(Dependency::direct))
        .forEach(asked::add);
  }

  private void addAsked(Change change) {
    if (change instanceof Change.Update update
        && update.ofAll()
        && rows.values().stream().anyMatch(row -> row.kind().moves())) {
      askDirect();
      return;
    }
    String path = change instanceof Change.Switch move ? move.path() : change.dependency();
    Set<String> names =
        delta.after().dependencies().stream().map(Dependency::name).collect(Collectors.toSet());
    names.addAll(rows.keySet());
    String name = ImportPaths.longestPrefix(path, names).orElse("");
    if (name.isEmpty()
        || (!rows.containsKey(name)
            && !change.reach(delta.before()).equals(Reach.MANIFEST)
            && !setsVersion(change))) {
      addOfProject(change, true);
      return;
    }
    delta.after().dependency(name).ifPresent(this::keep);
    Row row = requireNonNull(rows.get(name)).askedFor(change);
    rows.put(name, change instanceof Change.Switch ? row.inPlaceOf(change.dependency()) : row);
    asked.add(name);
  }

  /** One that does not, such as a restore, needs its own words to be told from no change at all. */
  private static boolean setsVersion(Change change) {
    return change.askedVersion().isPresent()
        || change instanceof Change.Update
        || change instanceof PinEdit;
  }

  private void addOfProject(Change change, boolean pending) {
    Row row =
        Row.ofProject(
            Words.capitalised(ChangeWords.describe(change, delta.before())),
            pending ? List.of(change) : List.of());
    rows.put(row.name(), row);
    asked.add(row.name());
    if (change instanceof Accept accept && !accept.reason().isEmpty()) {
      remarks.add(row.name(), new Remark.Acceptance(accept.reason()));
    }
  }

  private void addHeld() {
    Choices.heldIn(sides.notes())
        .forEach(
            (name, reason) -> {
              delta
                  .after()
                  .dependency(name)
                  .ifPresent(each -> rows.putIfAbsent(name, Row.staying(each, Row.Kind.HELD)));
              remarks.add(name, new Remark.HeldBack(reason));
            });
  }
}
