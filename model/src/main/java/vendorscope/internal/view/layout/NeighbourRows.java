package vendorscope.internal.view.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Words;

/** One column of {@link Neighbours}: a row for each card, and counts for what does not fit. */
record NeighbourRows(ImportGraph graph, String key) {
  /** A card, and what takes its place when it is opened. */
  record Row(Card card, List<Row> inside) {}

  /** A row for each package that {@code apart} accepts, and one for each copy of the others. */
  List<Row> rows(List<GoPackage> packages, Predicate<GoPackage> apart, boolean packageLevel) {
    FoldTree tree = new FoldTree(packages);
    Map<Fold, List<GoPackage>> contents = new LinkedHashMap<>();
    tree.leaves()
        .forEach(
            (single, leaf) ->
                contents
                    .computeIfAbsent(
                        apart.test(single)
                            ? leaf
                            : leaf.upwards().reduce((lower, upper) -> upper).orElseThrow(),
                        fold -> new ArrayList<>())
                    .add(single));
    return new CardMaker(graph, packageLevel)
        .cards(contents).stream().map(card -> new Row(named(card), List.of())).toList();
  }

  /** Folds the dependencies that take the most rows, and then counts the least imported. */
  List<Row> fitted(List<Row> all, int most) {
    List<Row> rows = new ArrayList<>(all);
    Map<Copy, List<Row>> byCopy =
        all.stream()
            .filter(row -> !own(row))
            .collect(
                Collectors.groupingBy(
                    row -> row.card().packages().get(0).copy(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    for (List<Row> ofCopy :
        byCopy.values().stream().sorted(Comparator.comparingInt(each -> -each.size())).toList()) {
      if (rows.size() > most && ofCopy.size() > 1) {
        rows.set(rows.indexOf(ofCopy.get(0)), folded(ofCopy));
        rows.removeAll(new HashSet<>(ofCopy));
      }
    }
    List<Row> own = rows.stream().filter(NeighbourRows::own).toList();
    List<Row> others = rows.stream().filter(row -> !own(row)).toList();
    int forOwn = Math.min(own.size(), Math.max((most + 1) / 2, most - others.size()));
    return Stream.concat(
            counted(own, forOwn, "of your code").stream(),
            counted(others, most - forOwn, "from outside").stream())
        .toList();
  }

  /** Selecting it selects a group, as the dependency may have other packages too. */
  private Row folded(List<Row> ofCopy) {
    List<GoPackage> packages =
        ofCopy.stream().flatMap(row -> row.card().packages().stream()).toList();
    Card card = rows(packages, each -> false, true).get(0).card();
    Subject part =
        new Subject(Subject.Kind.GROUP, "Part of " + card.title(), card.subject().copy(), packages);
    return new Row(
        new Card(
            card.key(),
            part,
            card.title(),
            card.detail(),
            card.tone(),
            card.badges(),
            true,
            card.occasional()),
        ofCopy);
  }

  private List<Row> counted(List<Row> rows, int most, String kind) {
    if (rows.size() <= most) {
      return rows;
    }
    Set<Row> kept =
        rows.stream()
            .sorted(
                Comparator.comparing((Row row) -> !row.card().notable())
                    .thenComparing(row -> -importers(row)))
            .limit(most - 1L)
            .collect(Collectors.toSet());
    List<Row> rest = rows.stream().filter(row -> !kept.contains(row)).toList();
    Card count =
        Framing.count(
            key + kind, rest.size() + " more " + kind, rest.stream().map(Row::card).toList());
    return Stream.concat(rows.stream().filter(kept::contains), Stream.of(new Row(count, rest)))
        .toList();
  }

  /** How often the project's code imports it. */
  private long importers(Row row) {
    return row.card().packages().stream()
        .flatMap(each -> graph.importersOf(each).stream())
        .filter(each -> each.origin() == Origin.LOCAL)
        .count();
  }

  private static boolean own(Row row) {
    return row.card().subject().own();
  }

  /** A row has room to say where a package is. A copy may be on both sides, so keys differ. */
  private Card named(Card card) {
    GoPackage first = card.packages().get(0);
    String title = card.title();
    String detail = card.detail();
    if (card.subject().kind() != Subject.Kind.PACKAGE) {
      detail = card.folded() ? Words.count(card.packages().size(), "package") : detail;
    } else if (card.subject().own()) {
      title = graph.ownCode().name(first);
    } else if (card.subject().foreign() && ImportPaths.within(first.path(), first.copy().name())) {
      title =
          Labels.shortest(first.copy().name())
              + first.path().substring(first.copy().name().length());
    } else {
      title = first.path();
    }
    return new Card(
        key + card.key(),
        card.subject(),
        title,
        detail,
        card.tone(),
        card.badges(),
        card.folded(),
        card.occasional());
  }
}
