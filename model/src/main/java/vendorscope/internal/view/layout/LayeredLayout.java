package vendorscope.internal.view.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.GreedySwitchType;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.IElkProgressMonitor;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Progress;

/** Places cards in layers with ELK, so that imports point from left to right. */
final class LayeredLayout {
  private static final double MARGIN = 16;
  private static final int LARGE = 150;

  /** With more cards than this, straight lines cost more height than they are worth. */
  private static final int MOST_STRAIGHTENED = 12;

  private static final double LEAST_GAP = 64;
  private static final double WIDEST_GAP = 420;

  /** About the shape of a window. */
  private static final double ASPECT = 1.6;

  private LayeredLayout() {}

  /** With an earlier drawing, keeps the cards in the order that they had there. */
  static Drawing of(
      GraphView view, DrawnLinks links, @Nullable Drawing earlier, Progress progress) {
    LayoutMetaDataService.getInstance();
    if (view.cards().size() > LARGE) {
      return of(view, links, earlier, WIDEST_GAP / 2, progress);
    }
    // A drawing that is high has width to spare, in which its lines can part.
    Drawing close = of(view, links, earlier, LEAST_GAP, progress);
    long gaps =
        close.boxes().values().stream().map(box -> Math.round(box.x())).distinct().count() - 1;
    double spare = ASPECT * close.bounds().height() - close.bounds().width();
    return gaps > 0 && spare > 0
        ? of(view, links, earlier, Math.min(WIDEST_GAP, LEAST_GAP + spare / gaps), progress)
        : close;
  }

  private static Drawing of(
      GraphView view, DrawnLinks links, @Nullable Drawing earlier, double gap, Progress progress) {
    ElkNode root = configured(view.cards().size());
    root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, gap);
    root.setProperty(LayeredOptions.CROSSING_MINIMIZATION_SEMI_INTERACTIVE, earlier != null);
    // Detours need the layers of all parts to line up.
    root.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, links.layered().isEmpty());
    Map<Card, ElkNode> nodes = new LinkedHashMap<>();
    for (Card card : view.cards()) {
      ElkNode node = ElkGraphUtil.createNode(root);
      node.setDimensions(Drawing.CARD_WIDTH, Drawing.CARD_HEIGHT);
      Optional.ofNullable(earlier)
          .flatMap(old -> old.placeOf(card))
          .ifPresent(
              box -> node.setProperty(LayeredOptions.POSITION, new KVector(box.x(), box.y())));
      nodes.put(card, node);
    }
    Map<Link, ElkEdge> edges = new LinkedHashMap<>();
    links
        .layered()
        .forEach(
            link ->
                edges.put(
                    link,
                    ElkGraphUtil.createSimpleEdge(nodes.get(link.from()), nodes.get(link.to()))));
    new LayeredLayoutProvider().layout(root, monitor(progress));
    progress.checkCancelled();
    Map<Card, Box> boxes = new HashMap<>();
    nodes.forEach(
        (card, node) ->
            boxes.put(card, new Box(node.getX(), node.getY(), node.getWidth(), node.getHeight())));
    Detours detours = new Detours(boxes);
    Map<Link, Route> routes = new LinkedHashMap<>();
    edges.forEach((link, edge) -> routes.put(link, route(edge.getSections().get(0))));
    links.extra().forEach(link -> routes.put(link, detours.route(link)));
    return new Drawing(
        view,
        boxes,
        routes,
        new Box(0, 0, Math.max(1, root.getWidth()), Math.max(1, root.getHeight())),
        detours,
        view.byImportance());
  }

  private static ElkNode configured(int cards) {
    ElkNode root = ElkGraphUtil.createGraph();
    root.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    root.setProperty(LayeredOptions.MERGE_EDGES, true);
    root.setProperty(LayeredOptions.PADDING, new ElkPadding(MARGIN));
    root.setProperty(LayeredOptions.SPACING_NODE_NODE, 22.0);
    root.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 28.0);

    root.setProperty(LayeredOptions.SPACING_EDGE_NODE, 13.0);
    root.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 5.0);
    // The curves need no room of their own for their slope.
    root.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 0.0);
    root.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
    root.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY,
        cards > MOST_STRAIGHTENED
            ? NodePlacementStrategy.SIMPLE
            : NodePlacementStrategy.BRANDES_KOEPF);
    if (cards > LARGE) {
      root.setProperty(LayeredOptions.THOROUGHNESS, 1);
      root.setProperty(
          LayeredOptions.CROSSING_MINIMIZATION_GREEDY_SWITCH_TYPE, GreedySwitchType.OFF);
    }
    return root;
  }

  private static Route route(ElkEdgeSection section) {
    List<Point> points =
        new ArrayList<>(List.of(new Point(section.getStartX(), section.getStartY())));
    section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
    points.add(new Point(section.getEndX(), section.getEndY()));
    return Route.through(points, false);
  }

  private static IElkProgressMonitor monitor(Progress progress) {
    return new NullElkProgressMonitor() {
      @Override
      public boolean isCanceled() {
        return progress.cancelled();
      }
    };
  }
}
