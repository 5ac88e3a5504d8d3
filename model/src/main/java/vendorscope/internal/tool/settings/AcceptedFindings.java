package vendorscope.internal.tool.settings;

import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Words;
import vendorscope.internal.text.Lines;
import vendorscope.internal.text.yaml.GoYaml;
import vendorscope.internal.text.yaml.YamlDocument;
import vendorscope.internal.text.yaml.YamlEdits;
import vendorscope.internal.text.yaml.YamlNode;
import vendorscope.internal.text.yaml.YamlNode.Mapping;

/** The part {@code accepted} of vendorscope.yaml. Edits keep it sorted by kind and subject. */
public final class AcceptedFindings {
  static final String KEY = "accepted";
  private static final String UNTIL = "until";
  private static final Comparator<Accepted> ORDER =
      Comparator.comparing(Accepted::kind).thenComparing(Accepted::subject);

  private final ProjectSettings settings;
  private final YamlDocument document;

  AcceptedFindings(ProjectSettings settings) {
    this.settings = settings;
    document = settings.document();
  }

  public List<Accepted> all() {
    return items().stream().map(this::read).toList();
  }

  /** The entries that can accept nothing, given the kinds of finding that there are. */
  List<Ignored> ignored(List<String> kinds) {
    List<Ignored> found = new ArrayList<>();
    for (Mapping item : items()) {
      Accepted entry = read(item);
      YamlNode.Field kind = item.field("kind");
      int line = Lines.number(document.text(), (kind == null ? item : kind.key()).start());
      if (entry.kind().isBlank() || entry.subject().isBlank()) {
        found.add(
            new Ignored(
                KEY,
                line,
                "An entry under accepted needs both kind and subject, as check prints them."));
      } else if (item.field(UNTIL) != null && entry.until() == null) {
        found.add(
            new Ignored(
                UNTIL,
                line,
                "An entry under accepted has until with no date, so it holds for good."));
      } else if (!kinds.contains(entry.kind())) {
        found.add(
            new Ignored(
                entry.kind(),
                line,
                "\""
                    + entry.kind()
                    + "\" is not a kind of finding, so it accepts nothing. The nearest known kind"
                    + " is "
                    + Words.nearest(entry.kind(), kinds)
                    + "."));
      }
    }
    return found;
  }

  /** Adds or replaces an acceptance, or removes it if its reason is empty. */
  public ProjectSettings with(Accepted next) {
    List<Accepted> all = all();
    for (int i = 0; i < all.size(); i++) {
      if (ORDER.compare(all.get(i), next) == 0) {
        return next.reason().isEmpty() ? without(i, next) : replacing(i, next);
      }
    }
    if (next.reason().isEmpty()) {
      return settings;
    }
    if (all.isEmpty()) {
      return settings.withPart(KEY, ("- " + String.join("\n  ", pairs(next))).lines().toList());
    }
    long index = all.stream().takeWhile(old -> ORDER.compare(old, next) < 0).count();
    return settings.withText(YamlEdits.insert(document, KEY, (int) index, pairs(next)));
  }

  /** An entry that was written twice goes twice. */
  private ProjectSettings without(int index, Accepted gone) {
    return items().size() == 1
        ? settings.withPart(KEY, List.of())
        : settings
            .withText(YamlEdits.removeItem(document, KEY, items().get(index)))
            .accepted()
            .with(gone);
  }

  private ProjectSettings replacing(int index, Accepted next) {
    String reason = GoYaml.inline(next.reason());
    return settings
        .withText(YamlEdits.set(document, items().get(index), "reason", reason, "subject"))
        .accepted()
        .ending(index, next.until());
  }

  /** Gives the acceptance at an index an end, or with null none. */
  private ProjectSettings ending(int index, @Nullable LocalDate until) {
    Mapping item = items().get(index);
    if (until != null) {
      return settings.withText(YamlEdits.set(document, item, UNTIL, until.toString(), "reason"));
    }
    return item.field(UNTIL) == null
        ? settings
        : settings.withText(YamlEdits.remove(document, item, UNTIL));
  }

  private List<Mapping> items() {
    return document.mappings(document.root(), KEY);
  }

  private Accepted read(Mapping item) {
    return new Accepted(
        document.string(item, "kind"),
        document.string(item, "subject"),
        document.string(item, "reason"),
        until(item));
  }

  private @Nullable LocalDate until(Mapping item) {
    String day = document.string(item, UNTIL);
    try {
      return day.isEmpty() ? null : LocalDate.parse(day);
    } catch (DateTimeException e) {
      throw document.error(
          requireNonNull(item.field(UNTIL)).key(),
          "expected a date such as 2027-03-31 after until, not \"" + day + "\"");
    }
  }

  private static List<String> pairs(Accepted entry) {
    List<String> pairs = new ArrayList<>();
    pairs.add("kind: " + GoYaml.inline(entry.kind()));
    pairs.add("subject: " + GoYaml.inline(entry.subject()));
    pairs.add("reason: " + GoYaml.inline(entry.reason()));
    if (entry.until() != null) {
      pairs.add(UNTIL + ": " + entry.until());
    }
    return pairs;
  }
}
