package vendorscope.internal.view.export;

import java.util.List;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.view.code.CodeLayout;
import vendorscope.internal.view.layout.Box;
import vendorscope.internal.view.layout.Drawing;
import vendorscope.internal.view.layout.GraphView;
import vendorscope.internal.view.map.Chart;
import vendorscope.internal.view.map.MapEmphasis;
import vendorscope.internal.view.map.MapLayout;
import vendorscope.internal.view.paint.Colouring;
import vendorscope.internal.view.paint.Emphasis;
import vendorscope.internal.view.paint.GraphPainter;
import vendorscope.internal.view.paint.Lens;
import vendorscope.internal.view.paint.Marks;
import vendorscope.internal.view.paint.Measure;
import vendorscope.internal.view.paint.Palette;
import vendorscope.internal.view.paint.Surface;

/** A graph or a chart that is ready to be painted. */
public sealed interface Figure {
  Box bounds();

  GraphView view();

  /** What it omits, in a line; or "". */
  String rule();

  List<Lens.Key> legend(Palette palette, Lens lens);

  void paint(Surface surface, Palette palette, Colouring lens);

  /** The map, with every dependency named. */
  static Figure map(ImportGraph graph, Scope scope, Marks marks) {
    return new OfChart(new MapLayout(graph, scope, marks, Measure.WIDE).page());
  }

  /** The code map, with every package named. */
  static Figure code(ImportGraph graph, Marks marks) {
    return new OfChart(new CodeLayout(graph, marks.faults(), Measure.WIDE).page());
  }

  /** The graph. */
  record OfGraph(Drawing drawing, Marks marks) implements Figure {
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
    public List<Lens.Key> legend(Palette palette, Lens lens) {
      return marks.legend(lens, palette, view());
    }

    @Override
    public void paint(Surface surface, Palette palette, Colouring lens) {
      new GraphPainter(surface, palette, lens, Emphasis.NONE, marks).paint(drawing, bounds(), 1);
    }
  }

  /** The map, the code map or the treemap. */
  record OfChart(Chart chart) implements Figure {
    @Override
    public Box bounds() {
      return chart.bounds();
    }

    @Override
    public GraphView view() {
      return chart.view();
    }

    @Override
    public String rule() {
      return chart.rule();
    }

    @Override
    public List<Lens.Key> legend(Palette palette, Lens lens) {
      return chart.legend(palette, lens);
    }

    @Override
    public void paint(Surface surface, Palette palette, Colouring lens) {
      chart.paint(surface, palette, lens, MapEmphasis.NONE, bounds());
    }
  }
}
