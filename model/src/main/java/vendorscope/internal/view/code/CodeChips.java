package vendorscope.internal.view.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.OwnCode;
import vendorscope.internal.graph.Role;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Words;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.map.Chip;
import vendorscope.internal.view.map.MapStyle;
import vendorscope.internal.view.paint.Faults;
import vendorscope.internal.view.paint.Measure;

/**
 * Words and measures the names of a code map.
 *
 * @param foldFrom how many packages a folder must have to be folded into one name
 * @param opened the keys of folders that stay open
 * @param named the packages that keep their own name even in a folded folder
 */
record CodeChips(
    ImportGraph graph,
    Layers layers,
    Faults faults,
    MapStyle style,
    Measure measure,
    int foldFrom,
    Set<String> opened,
    Set<GoPackage> named) {

  /** A name, with the key of the opened folder that it lies in, or "". */
  record Entry(Chip chip, String fold) {}

  Entry program(GoPackage program, long links, boolean large) {
    Card card = card(program);
    String name = card.title().replaceFirst("^cmd/", "");
    return large
        ? large(card, name, links == 0 ? "program" : "uses " + Words.count(links, "package"))
        : new Entry(chip(card, name, ""), "");
  }

  /** A folder of one package needs no box. */
  Entry alone(GoPackage own, boolean large) {
    OwnCode code = graph.ownCode();
    List<String> imports =
        code.importsOf(own).stream().map(each -> Labels.last(code.name(each))).toList();
    return large
        ? large(
            card(own),
            code.name(own),
            imports.isEmpty() ? "imports none of these" : "imports " + Words.some(imports))
        : single(own, "", "");
  }

  /** The same, folding folders of fewer packages too. */
  CodeChips foldingFrom(int packages) {
    return new CodeChips(
        graph, layers, faults, style, measure, Math.min(foldFrom, packages), opened, named);
  }

  /** The names in a box. {@code box} tells its folders from those of the same name in another. */
  List<Entry> within(CodeFolder folder, String box) {
    return contents(folder, folder.path(), box, "");
  }

  private List<Entry> contents(CodeFolder folder, String base, String box, String fold) {
    List<Entry> entries = new ArrayList<>();
    for (CodeFolder part : folder.parts(graph.ownCode())) {
      String key = box + "|" + part.path();
      List<GoPackage> hidden =
          part.packages().stream().filter(each -> !named.contains(each)).toList();
      boolean folds =
          part.packages().size() >= foldFrom
              && hidden.size() > 1
              && !part.path().equals(folder.path());
      if (!folds) {
        part.packages().forEach(each -> entries.add(single(each, base, fold)));
      } else if (opened.contains(key)) {
        entries.addAll(contents(part, base, box, key));
      } else {
        part.packages().stream()
            .filter(named::contains)
            .forEach(each -> entries.add(single(each, base, fold)));
        entries.add(new Entry(folded(key, part, hidden, base), fold));
      }
    }
    return entries;
  }

  private Entry single(GoPackage own, String base, String fold) {
    String rest = ImportPaths.below(graph.ownCode().folder(own), base);
    Card card = card(own);
    return new Entry(chip(card, rest.isEmpty() ? Labels.last(card.title()) : rest, ""), fold);
  }

  private Chip folded(String key, CodeFolder folder, List<GoPackage> hidden, String base) {
    Card card =
        new Card(
            key,
            CodeFolder.subject(graph.ownCode(), folder.path(), hidden),
            folder.path() + "/…",
            Words.count(hidden.size(), "package"),
            Tone.GROUP,
            errors(hidden),
            true,
            false);
    return chip(
        card,
        ImportPaths.below(folder.path(), base) + "/…",
        hidden.size() + (hidden.size() < folder.packages().size() ? " more" : ""));
  }

  private Entry large(Card card, String name, String note) {
    return new Entry(Chip.large(card, name, note, badges(card), Set.of(), 0, measure), "");
  }

  private Chip chip(Card card, String name, String note) {
    return Chip.small(card, name, note, badges(card), Set.of(), style, measure);
  }

  private List<Card.Badge> badges(Card card) {
    List<Card.Badge> badges = new ArrayList<>(card.badges());
    int upward = card.packages().stream().mapToInt(each -> layers.upwardFrom(each).size()).sum();
    if (upward > 0) {
      badges.add(new Card.Badge(upward == 1 ? "↑" : "↑" + upward, Tone.WARNING));
    }
    badges.addAll(faults.badges(card));
    return badges;
  }

  private Card card(GoPackage own) {
    OwnCode code = graph.ownCode();
    List<String> upward = layers.upwardFrom(own).stream().map(code::name).toList();
    String detail =
        code.role(own) != Role.SHIPS
            ? code.role(own).words()
            : own.program() ? "program" : "layer " + (layers.all().size() + 1 - layers.depth(own));
    return new Card(
        own.id(),
        Subject.of(own),
        code.name(own),
        detail + (upward.isEmpty() ? "" : ", imports " + Words.some(upward) + " from above"),
        own.program() ? Tone.OWN : Tone.DEPENDENCY,
        errors(List.of(own)),
        false,
        false);
  }

  private static List<Card.Badge> errors(List<GoPackage> packages) {
    return packages.stream().anyMatch(each -> each.error() != null)
        ? List.of(new Card.Badge("error", Tone.MISSING))
        : List.of();
  }
}
