package vendorscope.internal.view.export;

import java.util.Set;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.project.Progress;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Drawing;
import vendorscope.internal.view.layout.Folding;
import vendorscope.internal.view.layout.GraphView;
import vendorscope.internal.view.map.DependencyMap;
import vendorscope.internal.view.map.MapEmphasis;
import vendorscope.internal.view.map.MapLayout;
import vendorscope.internal.view.map.MapPainter;
import vendorscope.internal.view.paint.Colouring;
import vendorscope.internal.view.paint.Emphasis;
import vendorscope.internal.view.paint.GraphPainter;
import vendorscope.internal.view.paint.Marks;
import vendorscope.internal.view.paint.Measure;
import vendorscope.internal.view.paint.Palette;
import vendorscope.internal.view.paint.Surface;

/** A graph or a map that is ready to be painted. */
public sealed interface Figure {
  Box bounds();

  GraphView view();

  /** What it omits, in a line; or "". */
  String rule();

  void paint(Surface surface, Palette palette, Colouring lens);

  /** The whole graph if that is small, else the map. */
  static Figure overview(ImportGraph graph, Marks marks, Progress progress) {
    return Folding.small(graph.project())
        ? new OfGraph(new Folding(graph, Scope.WHOLE).draw(Set.of(), null, progress))
        : map(graph, Scope.WHOLE, marks);
  }

  /** The map, with every dependency named. */
  static Figure map(ImportGraph graph, Scope scope, Marks marks) {
    return new OfMap(new MapLayout(graph, scope, marks, Measure.WIDE).page());
  }

  /** The graph. */
  record OfGraph(Drawing drawing) implements Figure {
    @Override
    public Box bounds() {
      return drawing.bounds();
    }

    @Override
    public GraphView view() {
      return drawing.view();
    }

    @Override
    public String rule() {
      return drawing.rule();
    }

    @Override
    public void paint(Surface surface, Palette palette, Colouring lens) {
      new GraphPainter(surface, palette, lens, Emphasis.NONE, Marks.NONE)
          .paint(drawing, bounds(), 1);
    }
  }

  /** The map. */
  record OfMap(DependencyMap map) implements Figure {
    @Override
    public Box bounds() {
      return map.bounds();
    }

    @Override
    public GraphView view() {
      return map.view();
    }

    @Override
    public String rule() {
      return map.rule();
    }

    @Override
    public void paint(Surface surface, Palette palette, Colouring lens) {
      new MapPainter(surface, palette, lens, MapEmphasis.NONE).paint(map, bounds());
    }
  }
}
