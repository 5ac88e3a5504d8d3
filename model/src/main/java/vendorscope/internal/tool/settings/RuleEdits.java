package vendorscope.internal.tool.settings;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.InputException;
import vendorscope.internal.text.yaml.GoYaml;
import vendorscope.internal.text.yaml.YamlDocument;
import vendorscope.internal.text.yaml.YamlEdits;
import vendorscope.internal.text.yaml.YamlNode.Mapping;
import vendorscope.internal.text.yaml.YamlNode.Sequence;

/** Edits the part {@code rules} of vendorscope.yaml. */
public final class RuleEdits {
  private static final String EXCEPT = "except";
  private static final String REASON = "reason";

  private static final String BY_HAND =
      "The rules in "
          + ProjectSettings.NAME
          + " are written in a way that cannot be edited safely, such as with an anchor. Make this"
          + " change by hand.";

  /** A longer list has a line for each name. */
  private static final int LONGEST_LINE = 76;

  private final ProjectSettings settings;
  private final YamlDocument document;
  private final List<StoredRule> rules;

  /** Fails with the line, if a rule cannot be read. */
  public RuleEdits(ProjectSettings settings) {
    this.settings = settings;
    document = settings.document();
    rules = settings.rules().all();
  }

  /**
   * Adds a rule as the last. If it is there already, that one takes its reason and further
   * exceptions.
   */
  public ProjectSettings with(StoredRule rule) {
    for (int i = 0; i < rules.size(); i++) {
      if (rules.get(i).sameAs(rule)) {
        return merging(i, rule);
      }
    }
    List<String> pairs = pairs(rule);
    List<StoredRule> wanted = Stream.concat(rules.stream(), Stream.of(rule)).toList();
    return checked(
        wanted,
        document.root().field(StoredRule.KEY) == null
            ? settings
                .withPart(StoredRule.KEY, ("- " + String.join("\n  ", pairs)).lines().toList())
                .text()
            : YamlEdits.insertAsBlock(document, StoredRule.KEY, rules.size(), pairs));
  }

  /** Takes an exception out of a rule, as often as it is written. */
  public ProjectSettings withoutException(StoredRule rule, String pattern) {
    for (int i = 0; i < rules.size(); i++) {
      StoredRule old = rules.get(i);
      int at = StoredName.written(old.except()).indexOf(pattern);
      if (old.sameAs(rule) && at >= 0) {
        List<StoredName> rest = new ArrayList<>(old.except());
        rest.remove(at);
        Mapping item = item(i);
        ProjectSettings next =
            checked(
                replacing(i, rest, old.reason()),
                rest.isEmpty()
                    ? YamlEdits.remove(document, item, EXCEPT)
                    : YamlEdits.removeItem(
                        document, exceptions(item), exceptions(item).items().get(at)));
        return new RuleEdits(next).withoutException(rule, pattern);
      }
    }
    return settings;
  }

  /** Makes one edit, and then the rest in the text that it leaves. */
  private ProjectSettings merging(int index, StoredRule rule) {
    StoredRule old = rules.get(index);
    Mapping item = item(index);
    List<StoredName> more =
        rule.except().stream()
            .filter(name -> old.except().stream().noneMatch(name::sameAs))
            .toList();
    ProjectSettings next;
    if (!more.isEmpty()) {
      next =
          checked(
              replacing(
                  index,
                  Stream.concat(old.except().stream(), more.stream()).toList(),
                  old.reason()),
              old.except().isEmpty()
                  ? YamlEdits.set(
                      document,
                      item,
                      EXCEPT,
                      inBrackets(more),
                      item.field("direct") != null
                          ? "direct"
                          : item.field("from") != null ? "from" : "deny")
                  : YamlEdits.append(document, exceptions(item), values(more)));
    } else if (!old.reason().equals(rule.reason())) {
      next =
          checked(
              replacing(index, old.except(), rule.reason()),
              YamlEdits.set(document, item, REASON, GoYaml.inline(rule.reason()), EXCEPT));
    } else {
      return settings;
    }
    return new RuleEdits(next).merging(index, rule);
  }

  /** An edit of text that an anchor shares, for one, could change other rules than it means to. */
  private ProjectSettings checked(List<StoredRule> wanted, String text) {
    try {
      ProjectSettings next = settings.withText(text);
      if (next.rules().all().stream()
          .map(RuleEdits::pairs)
          .toList()
          .equals(wanted.stream().map(RuleEdits::pairs).toList())) {
        return next;
      }
    } catch (InputException e) {
      throw new ChangeException(BY_HAND, e);
    }
    throw new ChangeException(BY_HAND);
  }

  private List<StoredRule> replacing(int index, List<StoredName> except, String reason) {
    List<StoredRule> all = new ArrayList<>(rules);
    all.set(index, rules.get(index).unsaved(except, reason));
    return all;
  }

  private Mapping item(int index) {
    return document.mappings(document.root(), StoredRule.KEY).get(index);
  }

  private static Sequence exceptions(Mapping item) {
    return (Sequence) requireNonNull(item.field(EXCEPT)).value();
  }

  private static List<String> pairs(StoredRule rule) {
    List<String> pairs = new ArrayList<>(List.of("deny: " + GoYaml.inline(rule.deny().written())));
    pairs.addAll(list("from", rule.from()));
    if (rule.direct()) {
      pairs.add("direct: true");
    }
    pairs.addAll(list(EXCEPT, rule.except()));
    pairs.add(REASON + ": " + GoYaml.inline(rule.reason()));
    return pairs;
  }

  private static List<String> list(String key, List<StoredName> names) {
    String line = key + ": " + inBrackets(names);
    if (line.length() <= LONGEST_LINE) {
      return names.isEmpty() ? List.of() : List.of(line);
    }
    return Stream.concat(Stream.of(key + ":"), values(names).stream().map(value -> "- " + value))
        .toList();
  }

  private static String inBrackets(List<StoredName> names) {
    return "[" + String.join(", ", values(names)) + "]";
  }

  private static List<String> values(List<StoredName> names) {
    return StoredName.written(names).stream().map(GoYaml::inline).toList();
  }
}
