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
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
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

/** Places cards in layers with ELK, so that imports all point one way. */
final class LayeredLayout {
  private static final double MARGIN = 16;
  private static final int LARGE = 150;

  /**
   * How to arrange a view.
   *
   * @param layerSize the most cards in one layer, or 0 for no limit
   */
  record Shape(boolean downwards, int layerSize) {}

  private LayeredLayout() {}

  /** Lays out a view; with an earlier drawing, keeps the cards in the order that they had there. */
  static Drawing of(
      GraphView view,
      List<Link> backbone,
      Shape shape,
      @Nullable Drawing earlier,
      Progress progress) {
    LayoutMetaDataService.getInstance();
    ElkNode root = configured(shape, view.cards().size() > LARGE);
    root.setProperty(LayeredOptions.CROSSING_MINIMIZATION_SEMI_INTERACTIVE, earlier != null);
    Map<Card, Integer> layers =
        shape.layerSize() > 0
            ? BoundedLayers.of(view.cards(), backbone, shape.layerSize(), earlier)
            : Map.of();
    Map<Card, ElkNode> nodes = new LinkedHashMap<>();
    for (Card card : view.cards()) {
      ElkNode node = ElkGraphUtil.createNode(root);
      node.setDimensions(Drawing.CARD_WIDTH, Drawing.CARD_HEIGHT);
      Optional.ofNullable(earlier)
          .flatMap(old -> old.placeOf(card))
          .ifPresent(
              box -> node.setProperty(LayeredOptions.POSITION, new KVector(box.x(), box.y())));
      double along = layers.getOrDefault(card, 0) * 2 * Drawing.CARD_WIDTH;
      node.setLocation(shape.downwards() ? 0 : along, shape.downwards() ? along : 0);
      nodes.put(card, node);
    }
    Map<Link, ElkEdge> edges = new LinkedHashMap<>();
    backbone.forEach(
        link ->
            edges.put(
                link, ElkGraphUtil.createSimpleEdge(nodes.get(link.from()), nodes.get(link.to()))));
    new LayeredLayoutProvider().layout(root, monitor(progress));
    progress.checkCancelled();

    Map<Card, Box> boxes = new HashMap<>();
    nodes.forEach(
        (card, node) ->
            boxes.put(card, new Box(node.getX(), node.getY(), node.getWidth(), node.getHeight())));
    Map<Link, Route> routes = new LinkedHashMap<>();
    edges.forEach(
        (link, edge) -> routes.put(link, route(edge.getSections().get(0), shape.downwards())));
    return new Drawing(
        view,
        boxes,
        routes,
        shape.downwards(),
        new Box(0, 0, Math.max(1, root.getWidth()), Math.max(1, root.getHeight())),
        new Detours(boxes, shape.downwards()));
  }

  /** The room between two layers. */
  static double gap(boolean downwards) {
    return downwards ? 46 : 56;
  }

  private static ElkNode configured(Shape shape, boolean large) {
    ElkNode root = ElkGraphUtil.createGraph();
    root.setProperty(
        LayeredOptions.DIRECTION, shape.downwards() ? Direction.DOWN : Direction.RIGHT);
    root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    root.setProperty(LayeredOptions.MERGE_EDGES, true);
    root.setProperty(LayeredOptions.PADDING, new ElkPadding(MARGIN));

    root.setProperty(LayeredOptions.SPACING_NODE_NODE, shape.downwards() ? 16.0 : 22.0);
    root.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 28.0);
    root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, gap(shape.downwards()));
    root.setProperty(LayeredOptions.SPACING_EDGE_NODE, 13.0);
    root.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 5.0);
    // The curves need no room of their own for their slope.
    root.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 0.0);
    root.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
    root.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY,
        large || shape.layerSize() > 0
            ? NodePlacementStrategy.SIMPLE
            : NodePlacementStrategy.BRANDES_KOEPF);
    if (shape.layerSize() > 0) {
      root.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.INTERACTIVE);
      root.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
    }
    if (large) {
      root.setProperty(LayeredOptions.THOROUGHNESS, 1);
      root.setProperty(
          LayeredOptions.CROSSING_MINIMIZATION_GREEDY_SWITCH_TYPE, GreedySwitchType.OFF);
    }
    return root;
  }

  private static Route route(ElkEdgeSection section, boolean downwards) {
    List<Point> points =
        new ArrayList<>(List.of(new Point(section.getStartX(), section.getStartY())));
    section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
    points.add(new Point(section.getEndX(), section.getEndY()));
    return Route.through(points, downwards);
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
