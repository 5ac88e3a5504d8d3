package vendorscope.app.search;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import vendorscope.app.search.SearchIndex.Entry;
import vendorscope.internal.finding.Site;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.source.names.Definition;
import vendorscope.internal.source.names.NameIndex;

/**
 * Finds the project's own files and declarations. There are so many that some would match any word
 * with gaps, so each word has to occur whole. The costs are on the scale of {@link SearchIndex}.
 */
public final class CodeSearch {
  /** A file, or with {@code declared} a name in it. {@code text} is what is searched. */
  private record Item(
      String text, int rank, GoPackage owner, Path file, @Nullable Definition declared) {}

  private final Project project;
  private final BiConsumer<GoPackage, Site> show;
  private final List<Item> items = new ArrayList<>();

  /** Reads the disk. */
  CodeSearch(NameIndex index, BiConsumer<GoPackage, Site> show, Progress progress) {
    this.show = show;
    project = index.project();
    for (GoPackage owner : index.own()) {
      progress.checkCancelled();
      for (Path file : index.files(owner)) {
        int rank = file.toString().endsWith("_test.go") ? 12 : 5;
        items.add(
            new Item(project.display(file).toLowerCase(Locale.ROOT), rank + 1, owner, file, null));
        for (Definition each : index.definitions(owner, file)) {
          int minor = (each.exported() ? 0 : 2) + (each.owner().isEmpty() ? 0 : 1);
          items.add(
              new Item(
                  qualified(owner, each).toLowerCase(Locale.ROOT),
                  rank + minor,
                  owner,
                  file,
                  each));
        }
      }
    }
  }

  /** The best matches of some words, which are as they were typed. */
  List<SearchIndex.Hit> find(List<String> typed, int most) {
    record Match(Item item, int cost) {}
    List<String> words = typed.stream().map(word -> word.toLowerCase(Locale.ROOT)).toList();
    String last = typed.get(typed.size() - 1);
    String capitalised =
        last.equals(words.get(words.size() - 1)) ? "" : last.substring(last.lastIndexOf('.') + 1);
    Comparator<Match> order =
        Comparator.comparingInt(Match::cost)
            .thenComparingInt(match -> match.item().text().length());
    PriorityQueue<Match> best = new PriorityQueue<>(order.reversed());
    for (Item item : items) {
      int total = item.rank();
      for (int i = 0; i < words.size() && total >= 0; i++) {
        int cost = cost(words.get(i), item);
        total = cost < 0 ? cost : total + cost;
      }
      if (total >= 0) {
        // Whoever types the capitals of a name means the name, and not a package.
        Definition declared = item.declared();
        Match match =
            new Match(
                item, total - (declared != null && declared.name().equals(capitalised) ? 4 : 0));
        if (best.size() < most) {
          best.add(match);
        } else if (order.compare(match, best.element()) < 0) {
          best.remove();
          best.add(match);
        }
      }
    }
    return best.stream()
        .sorted(order)
        .map(match -> new SearchIndex.Hit(entry(match.item()), match.cost()))
        .toList();
  }

  /** The whole of a name counts most, then its start, then its package, type or folder. */
  private static int cost(String word, Item item) {
    String text = item.text();
    int at = text.lastIndexOf(word);
    if (at < 0) {
      return -1;
    }
    boolean file = item.declared() == null;
    int end = at + word.length();
    int rest =
        end >= text.length() - (file ? ".go".length() : 0)
            ? 0
            : text.indexOf(file ? '/' : '.', end) < 0 ? 6 : 14;
    return rest + (SearchIndex.startsWord(text, at) ? 0 : 15);
  }

  private Entry entry(Item item) {
    Definition declared = item.declared();
    Site site = declared == null ? new Site(item.file(), 1, "") : Site.of(declared);
    Runnable choose = () -> show.accept(item.owner(), site);
    return declared == null
        ? new Entry(project.display(item.file()), "", "file", item.rank(), choose)
        : new Entry(
            qualified(item.owner(), declared),
            site.describe(project),
            declared.kind().name().toLowerCase(Locale.ROOT),
            item.rank(),
            choose);
  }

  private static String qualified(GoPackage owner, Definition declared) {
    return NameIndex.nameOf(owner) + "." + declared.fullName();
  }
}
