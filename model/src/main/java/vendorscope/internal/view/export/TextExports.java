package vendorscope.internal.view.export;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.text.JsonText;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.GraphView;
import vendorscope.internal.view.paint.Colouring;
import vendorscope.internal.view.paint.Lens;
import vendorscope.internal.view.paint.Palette;

/** A view as DOT, Mermaid or JSON. Text from the project is escaped, so it stays text. */
final class TextExports {
  private TextExports() {}

  static String dot(Project project, GraphView view, Colouring colouring) {
    Map<Card, String> ids = ids(view);
    StringBuilder out =
        new StringBuilder(
            "digraph "
                + dotString(project.name())
                + " {\n"
                + "  rankdir=LR;\n"
                + "  node [shape=box, style=\"rounded,filled\", fontname=\"sans-serif\"];\n");
    ids.forEach(
        (card, id) -> {
          Lens.Key colours = colouring.colours(card, Palette.LIGHT);
          out.append(
              "  "
                  + id
                  + " [label="
                  + dotString(String.join("\n", lines(card)))
                  + ", fillcolor=\""
                  + colours.fill()
                  + "\", color=\""
                  + colours.outline().colour()
                  + "\"];\n");
        });
    view.links()
        .forEach(
            link ->
                out.append(
                    "  "
                        + ids.get(link.from())
                        + " -> "
                        + ids.get(link.to())
                        + (link.count() > 1 ? " [label=\"" + link.count() + "\"]" : "")
                        + ";\n"));
    return out + "}\n";
  }

  static String mermaid(GraphView view, Colouring colouring) {
    Map<Card, String> ids = ids(view);
    StringBuilder out = new StringBuilder("flowchart LR\n");
    ids.forEach(
        (card, id) ->
            out.append(
                "  "
                    + id
                    + "[\""
                    + lines(card).stream()
                        .map(TextExports::mermaidText)
                        .collect(Collectors.joining("<br>"))
                    + "\"]:::"
                    + style(card, colouring)
                    + "\n"));
    view.links()
        .forEach(
            link ->
                out.append(
                    "  "
                        + ids.get(link.from())
                        + " -->"
                        + (link.count() > 1 ? "|" + link.count() + "| " : " ")
                        + ids.get(link.to())
                        + "\n"));
    Map<String, Lens.Key> styles = new LinkedHashMap<>();
    view.cards().stream()
        .sorted(Comparator.comparing(Card::tone))
        .forEach(
            card ->
                styles.putIfAbsent(style(card, colouring), colouring.colours(card, Palette.LIGHT)));
    styles.forEach(
        (style, key) ->
            out.append(
                "  classDef "
                    + style
                    + " fill:"
                    + key.fill()
                    + ",stroke:"
                    + key.outline().colour()
                    + ",color:"
                    + Palette.LIGHT.text()
                    + "\n"));
    return out.toString();
  }

  static String json(Project project, GraphView view, Colouring colouring) {
    Map<Card, String> ids = ids(view);
    List<Map<String, @Nullable Object>> nodes = new ArrayList<>();
    ids.forEach(
        (card, id) -> {
          Copy copy = card.subject().copy();
          Map<String, @Nullable Object> node = new LinkedHashMap<>();
          node.put("id", id);
          node.put("name", card.subject().name());
          node.put("version", copy == null ? null : copy.version());
          node.put("place", copy == null ? null : copy.place());
          node.put("duplicate", card.duplicate());
          node.put("pinned", card.has(Tone.PINNED));
          node.put(
              "missing",
              card.packages().stream().anyMatch(each -> each.origin() == Origin.MISSING));
          node.put("packages", card.packages().stream().map(GoPackage::id).toList());
          String level = colouring.colours(card, Palette.LIGHT).text();
          if (!level.isEmpty()) {
            node.put("lens", level);
          }
          nodes.add(node);
        });
    List<Map<String, Object>> edges =
        view.links().stream()
            .<Map<String, Object>>map(
                link ->
                    new TreeMap<>(
                        Map.of(
                            "from",
                            requireNonNull(ids.get(link.from())),
                            "to",
                            requireNonNull(ids.get(link.to())),
                            "imports",
                            link.count())))
            .toList();
    return JsonText.of(
        new TreeMap<>(Map.of("project", project.name(), "nodes", nodes, "edges", edges)));
  }

  private static Map<Card, String> ids(GraphView view) {
    Map<Card, String> ids = new LinkedHashMap<>();
    view.cards().forEach(card -> ids.put(card, "n" + ids.size()));
    return ids;
  }

  private static List<String> lines(Card card) {
    return Stream.of(
            card.subject().name(),
            card.detail(),
            card.badges().stream().map(Card.Badge::text).collect(Collectors.joining(", ")))
        .filter(line -> !line.isEmpty())
        .toList();
  }

  /** A Mermaid class: from the legend's words for a card, or else from its tone. */
  private static String style(Card card, Colouring colouring) {
    String level = colouring.colours(card, Palette.LIGHT).text();
    return level.isEmpty()
        ? card.tone().name().toLowerCase(Locale.ROOT)
        : "lens_" + level.replaceAll("\\W+", "_");
  }

  private static String dotString(String text) {
    return '"'
        + Words.visible(text)
            .replace("\\", "\\\\")
            .replace("\"", "\\\"")
            .replace("&", "&amp;")
            .replace("\n", "\\n")
        + '"';
  }

  private static String mermaidText(String text) {
    return text.codePoints()
        .mapToObj(
            c ->
                Character.isLetterOrDigit(c) || " ./-_,+·…".indexOf(c) >= 0
                    ? Character.toString(c)
                    : "#" + c + ";")
        .collect(Collectors.joining());
  }
}
