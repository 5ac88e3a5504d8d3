package vendorscope.internal.view.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.Supplier;
import vendorscope.internal.project.Project;
import vendorscope.internal.view.layout.GraphView;
import vendorscope.internal.view.paint.Colouring;
import vendorscope.internal.view.paint.Palette;

/** The kinds of file that a view can be written as. */
public enum ExportFormat {
  SVG("svg"),
  PNG("png"),
  DOT("dot"),
  MERMAID("mmd"),
  JSON("json");

  private final String extension;

  ExportFormat(String extension) {
    this.extension = extension;
  }

  public String extension() {
    return extension;
  }

  /** Pictures draw what the window draws; the text formats have every link, and need no layout. */
  public byte[] write(
      Project project, GraphView view, Supplier<Figure> figure, Palette palette, Colouring lens) {
    return switch (this) {
      case SVG ->
          SvgSurface.render(new Poster(project, figure.get(), palette, lens)).getBytes(UTF_8);
      case PNG -> ImageSurface.render(new Poster(project, figure.get(), palette, lens));
      case DOT -> TextExports.dot(project, view, lens).getBytes(UTF_8);
      case MERMAID -> TextExports.mermaid(view, lens).getBytes(UTF_8);
      case JSON -> TextExports.json(project, view, lens).getBytes(UTF_8);
    };
  }
}
