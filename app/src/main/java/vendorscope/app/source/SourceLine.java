package vendorscope.app.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import vendorscope.app.source.SyntaxColours.Span;
import vendorscope.internal.source.names.SourceText;
import vendorscope.internal.source.names.Use;

/** One line of a file, in pieces that each have one colour. */
record SourceLine(int number, List<Piece> pieces) {
  /** Generated files have lines that would take seconds to lay out. */
  private static final int LONGEST = 2000;

  /**
   * @param use the qualified name that it is, if it is one
   */
  record Piece(String text, String style, @Nullable Use use) {}

  static List<SourceLine> of(Path file, SourceText source) {
    Map<Integer, List<Use>> uses = source.uses().stream().collect(Collectors.groupingBy(Use::line));
    List<SourceLine> lines = new ArrayList<>();
    for (List<Span> spans : SyntaxColours.of(file, source.text())) {
      int number = lines.size() + 1;
      lines.add(new SourceLine(number, pieces(spans, uses.getOrDefault(number, List.of()))));
    }
    return lines;
  }

  String text() {
    return pieces.stream().map(Piece::text).collect(Collectors.joining());
  }

  private static List<Piece> pieces(List<Span> spans, List<Use> uses) {
    List<Piece> pieces = new ArrayList<>();
    int start = 0;
    for (Span span : spans) {
      String text = span.text().substring(0, Math.min(span.text().length(), LONGEST - start));
      int done = 0;
      for (Use use : uses) {
        int at = use.column() - start;
        if (at >= done && text.startsWith(use.name(), at)) {
          pieces.add(new Piece(text.substring(done, at), span.style(), null));
          pieces.add(new Piece(use.name(), "name", use));
          done = at + use.name().length();
        }
      }
      pieces.add(new Piece(text.substring(done), span.style(), null));
      start += text.length();
      if (start == LONGEST) {
        pieces.add(new Piece(" …", "comment", null));
        break;
      }
    }
    return pieces;
  }
}
