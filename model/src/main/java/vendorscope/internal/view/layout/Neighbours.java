package vendorscope.internal.view.layout;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Words;
import vendorscope.internal.view.layout.NeighbourRows.Row;

/** Three columns: a subject's importers, it, and its imports, with no edges between neighbours. */
final class Neighbours {
  private static final double ROW = 25;
  private static final double SPACE = 6;
  private static final double MARGIN = 8;
  private static final double LEAST_WIDTH = 170;
  private static final double MOST_WIDTH = 340;
  private static final double GAP = 72;
  private static final int LEAST_ROWS = 4;

  /** A subject in more copies than this is one card. */
  private static final int FEW_COPIES = 3;

  private final ImportGraph graph;
  private final Scope scope;
  private final Subject subject;
  private final List<GoPackage> centre;
  private final Set<Copy> copies;
  private final List<Row> importers;
  private final List<Row> imports;
  private final NeighbourRows left;
  private final NeighbourRows right;

  Neighbours(ImportGraph graph, Scope scope, Focus focus) {
    this.graph = graph;
    this.scope = scope;
    subject = focus.subject();
    left = new NeighbourRows(graph, "IMPORTER ");
    right = new NeighbourRows(graph, "IMPORT ");
    Set<GoPackage> seeds = focus.seeds(graph.project());
    List<GoPackage> visible = scope.withPackages(true).visible(graph);
    centre = visible.stream().filter(seeds::contains).toList();
    copies = centre.stream().map(GoPackage::copy).collect(Collectors.toSet());
    List<GoPackage> others = visible.stream().filter(each -> !seeds.contains(each)).toList();
    Set<GoPackage> above = graph.above(centre, 1, false);
    Set<GoPackage> below = graph.below(centre, 1, false);
    // What is both has one card, among the imports, and its line says so.
    List<GoPackage> imported = widened(others.stream().filter(below::contains).toList());
    imports = right.rows(imported, this::apart, scope.packages());
    Set<GoPackage> taken = new HashSet<>(imported);
    importers =
        left.rows(
            widened(
                others.stream()
                    .filter(each -> above.contains(each) && !taken.contains(each))
                    .toList()),
            this::apart,
            scope.packages());
  }

  Framing framing(Set<String> shown, Room room) {
    int rows = Math.max(LEAST_ROWS, (int) ((room.height() - 2 * MARGIN + SPACE) / (ROW + SPACE)));
    List<Row> middle = middle();
    List<List<Row>> columns =
        List.of(
            opened(left.fitted(importers, rows), shown),
            opened(middle, shown),
            opened(right.fitted(imports, rows), shown));
    Set<Card> counts = new HashSet<>();
    Set<Card> steps = new HashSet<>();
    columns.stream()
        .flatMap(List::stream)
        .filter(row -> !middle.contains(row))
        .forEach(row -> (row.inside().isEmpty() ? steps : counts).add(row.card()));
    String rule =
        Words.count(importers.size(), "importer")
            + ", "
            + Words.count(imports.size(), "import")
            + ". Hides the edges between them"
            + (scope.ownOnly()
                ? ", and all but your code."
                : scope.standard() ? "." : ", and the standard library.")
            + (counts.isEmpty() ? "" : " Counts hold what does not fit.");
    Drawing drawing = draw(columns, middle, room.width(), rows);
    return new Framing(
        drawing,
        counts,
        steps,
        true,
        rule
            + (columns.stream().anyMatch(column -> column.size() > rows)
                ? " Scroll for more."
                : ""),
        () ->
            draw(
                List.of(importers, columns.get(1), imports),
                middle,
                Double.MAX_VALUE,
                Integer.MAX_VALUE));
  }

  /** Whether a neighbour has a card of its own, rather than its dependency's. */
  private boolean apart(GoPackage neighbour) {
    return scope.packages()
        || neighbour.origin() == Origin.LOCAL
        || copies.contains(neighbour.copy());
  }

  /** A dependency's card holds all of its packages. */
  private List<GoPackage> widened(List<GoPackage> neighbours) {
    Set<GoPackage> some = new HashSet<>(neighbours);
    Set<Copy> whole =
        neighbours.stream()
            .filter(each -> !apart(each))
            .map(GoPackage::copy)
            .collect(Collectors.toSet());
    return graph.project().packages().values().stream()
        .filter(each -> some.contains(each) || whole.contains(each.copy()))
        .toList();
  }

  /** The subject's cards, which open into its packages. */
  private List<Row> middle() {
    NeighbourRows side = new NeighbourRows(graph, "");
    List<Row> rows =
        side.rows(centre, each -> subject.kind().insideCopy() && centre.size() == 1, false);
    if (rows.size() > FEW_COPIES || (subject.kind() == Subject.Kind.FOLDER && centre.size() > 1)) {
      Card all = Framing.count("SUBJECT", subject.label(), rows.stream().map(Row::card).toList());
      rows =
          List.of(
              new Row(
                  new Card(
                      all.key(),
                      new Subject(subject.kind(), subject.name(), subject.copy(), centre),
                      all.title(),
                      all.detail(),
                      all.tone(),
                      List.of(),
                      true,
                      false),
                  List.of()));
    }
    return rows.stream()
        .map(
            row ->
                row.card().opens()
                    ? new Row(row.card(), side.rows(row.card().packages(), each -> true, true))
                    : row)
        .toList();
  }

  /** "Expand all" leaves the subject whole, as its packages would be a tangle. */
  private List<Row> opened(List<Row> rows, Set<String> shown) {
    return rows.stream()
        .flatMap(
            row ->
                !row.inside().isEmpty()
                        && (inCentre(row.card())
                            ? shown.contains(row.card().key())
                            : Framing.opened(shown, row.card().key()))
                    ? opened(row.inside(), shown).stream()
                    : Stream.of(row))
        .toList();
  }

  private boolean inCentre(Card card) {
    return centre.contains(card.packages().get(0));
  }

  /** A column of more than {@code rows} runs on downwards, so that the others stay in sight. */
  private Drawing draw(List<List<Row>> columns, List<Row> large, double room, int rows) {
    double width = Math.max(LEAST_WIDTH, Math.min(MOST_WIDTH, (room - 2 * MARGIN - 2 * GAP) / 3));
    ToDoubleFunction<Row> pitch =
        row -> large.contains(row) ? Drawing.CARD_HEIGHT + 4 * SPACE : ROW + SPACE;
    List<Double> heights =
        columns.stream().map(column -> column.stream().mapToDouble(pitch).sum()).toList();
    double seen = Math.min(rows * (ROW + SPACE), Collections.max(heights));
    Map<Card, Box> boxes = new LinkedHashMap<>();
    // The subject comes first, as the keyboard starts there.
    for (int i : List.of(1, 0, 2)) {
      double y = MARGIN - SPACE / 2 + Math.max(0, seen - heights.get(i)) / 2;
      for (Row row : columns.get(i)) {
        double height = large.contains(row) ? Drawing.CARD_HEIGHT : ROW;
        boxes.put(
            row.card(),
            new Box(
                MARGIN + i * (width + GAP),
                y + (pitch.applyAsDouble(row) - height) / 2,
                width,
                height));
        y += pitch.applyAsDouble(row);
      }
    }
    Set<Card> middle = columns.get(1).stream().map(Row::card).collect(Collectors.toSet());
    GraphView all = GraphView.of(graph, List.copyOf(boxes.keySet()));
    GraphView view =
        new GraphView(
            all.cards(),
            all.links().stream()
                .filter(link -> middle.contains(link.from()) != middle.contains(link.to()))
                .toList(),
            all.cardOf());
    Detours detours = new Detours(boxes);
    Map<Link, Route> routes = new LinkedHashMap<>();
    view.links().stream()
        .filter(
            link ->
                link.back() == 0
                    || requireNonNull(boxes.get(link.from())).x()
                        < requireNonNull(boxes.get(link.to())).x())
        .forEach(link -> routes.put(link, detours.route(link)));
    Box bounds =
        new Box(
            0, 0, 3 * width + 2 * GAP + 2 * MARGIN, Collections.max(heights) + 2 * MARGIN - SPACE);
    return new Drawing(view, boxes, routes, bounds, detours, view.cards());
  }
}
