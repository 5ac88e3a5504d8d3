package vendorscope.internal.source.syntax;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.treesitter.TSLanguage;
import org.treesitter.TSNode;
import org.treesitter.TSSymbolType;
import org.treesitter.TSTreeCursor;
import org.treesitter.TreeSitterGo;

/**
 * Copies the named nodes of a tree out of native memory. Each call into tree-sitter costs more than
 * parsing the node did, so a node's type is looked up in a table by its symbol.
 */
final class TreeCopier {
  private static final int MAX_DEPTH = 400;
  private static final int LONGEST_TABLE = 4096;
  private static final int LONGEST_SUM = 2048;

  /** By symbol; "" for punctuation, keywords and comments. */
  private static final List<String> TYPES = types(new TreeSitterGo());

  private final byte[] source;
  private final int[] lineStarts;
  private final boolean bodies;
  private final Excerpt parsed;

  /** {@code bodies} says whether to include what is inside functions and composite literals. */
  TreeCopier(byte[] source, int[] lineStarts, boolean bodies, Excerpt parsed) {
    this.source = source;
    this.lineStarts = lineStarts;
    this.bodies = bodies;
    this.parsed = parsed;
  }

  /** The tree must have no error. */
  Syntax copy(TSNode root) throws IOException {
    try (TSTreeCursor cursor = new TSTreeCursor(root)) {
      return copy(cursor, root, TYPES.get(root.getSymbol()), "", 0);
    }
  }

  private Syntax copy(TSTreeCursor cursor, TSNode node, String type, String field, int depth)
      throws IOException {
    if (depth > MAX_DEPTH) {
      throw new IOException("it is nested more than " + MAX_DEPTH + " deep");
    }
    int start = parsed.origin(node.getStartByte());
    int end = Math.max(start, parsed.origin(Math.max(0, node.getEndByte() - 1)) + 1);
    List<Syntax> children = List.of();
    if (enters(type, start, end) && cursor.gotoFirstChild()) {
      children = new ArrayList<>();
      do {
        TSNode child = cursor.currentNode();
        String kind = TYPES.get(child.getSymbol());
        if (!kind.isEmpty()) {
          String role = requireNonNullElse(cursor.currentFieldName(), "").intern();
          children.add(copy(cursor, child, kind, role, depth + 1));
        }
      } while (cursor.gotoNextSibling());
      cursor.gotoParent();
    }
    return new Syntax(source, lineStarts, type, field, start, end, children);
  }

  /** Tables of numbers and long sums of strings are data, and say nothing. */
  private boolean enters(String type, int start, int end) {
    if (type.equals("block") || type.equals("literal_value")) {
      return bodies
          && (end - start < LONGEST_TABLE
              || type.equals("block")
              || IntStream.range(start, end).anyMatch(i -> source[i] == '.' || source[i] == '('));
    }
    return !type.endsWith("identifier")
        && !type.endsWith("string_literal")
        && !(type.equals("binary_expression") && end - start > LONGEST_SUM);
  }

  private static List<String> types(TSLanguage go) {
    return IntStream.range(0, go.symbolCount())
        .mapToObj(
            symbol ->
                go.symbolType(symbol) == TSSymbolType.TSSymbolTypeRegular
                        && !go.symbolName(symbol).equals("comment")
                    ? go.symbolName(symbol)
                    : "")
        .toList();
  }
}
