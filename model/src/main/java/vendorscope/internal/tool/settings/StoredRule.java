package vendorscope.internal.tool.settings;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Words;
import vendorscope.internal.text.Lines;
import vendorscope.internal.text.yaml.YamlDocument;
import vendorscope.internal.text.yaml.YamlNode;

/**
 * One entry of the part {@code rules} of vendorscope.yaml: packages that the project must not
 * import.
 *
 * @param line where it starts; 0, as in its names, if it is not saved
 * @param from the project's packages that it binds; none for all that ship
 * @param direct whether only the imports in the files of those count, and not the chains from them
 * @param except the project's packages whose own imports are let through
 * @param reason one line, or ""
 */
public record StoredRule(
    int line,
    StoredName deny,
    List<StoredName> from,
    boolean direct,
    List<StoredName> except,
    String reason) {
  static final String KEY = "rules";

  private static final Set<String> RESERVED = Set.of("all", "std", "cmd", "tool", "work");

  public StoredRule {
    from = List.copyOf(from);
    except = List.copyOf(except);
  }

  /** One that is not saved. Ask for its {@link #fault}. */
  public static StoredRule of(
      String deny, List<String> from, boolean direct, List<String> except, String reason) {
    return new StoredRule(
        0, new StoredName(deny.strip(), 0), unsaved(from), direct, unsaved(except), reason);
  }

  private static List<StoredName> unsaved(List<String> names) {
    return names.stream().map(name -> new StoredName(name.strip(), 0)).toList();
  }

  static StoredRule read(YamlDocument document, YamlNode item) {
    YamlNode.Mapping entry = document.mapping(item, "each rule");
    KnownKeys.requireKnown(document, KEY, entry);

    YamlNode.Field deny = entry.field("deny");
    if (deny == null || document.string(entry, "deny").isBlank()) {
      throw document.error(
          entry, "a rule needs deny, with a pattern such as github.com/pkg/errors/...");
    }
    StoredRule rule =
        new StoredRule(
            Lines.number(document.text(), entry.start()),
            new StoredName(
                document.string(entry, "deny").strip(),
                Lines.number(document.text(), deny.value().start())),
            StoredName.read(document, entry, "from"),
            document.flag(entry, "direct"),
            StoredName.read(document, entry, "except"),
            Words.joinedLines(document.string(entry, "reason")));
    YamlNode.Field from = entry.field("from");
    if (from != null && rule.from.isEmpty()) {
      throw document.error(
          from.key(), "from is empty. Name a folder, or leave from out for all that ships.");
    }
    for (StoredName name : rule.names()) {
      faultOf(name)
          .ifPresent(
              fault -> {
                throw InputException.at(document.file(), name.line(), fault);
              });
    }
    return rule;
  }

  /** Why one of its names is no package pattern. */
  public Optional<String> fault() {
    return names().stream().flatMap(name -> faultOf(name).stream()).findFirst();
  }

  private List<StoredName> names() {
    return Stream.of(List.of(deny), from, except).flatMap(List::stream).toList();
  }

  private static Optional<String> faultOf(StoredName name) {
    return name.wellFormedPattern() && !RESERVED.contains(name.written())
        ? Optional.empty()
        : Optional.of(
            "\""
                + name.written()
                + "\" is not a package pattern that a rule can have. Write an import path such as"
                + " net/http or a folder such as ./cmd/agent, with /... for all below it.");
  }

  /** The same rule on no line, with other exceptions and another reason. */
  public StoredRule unsaved(List<StoredName> exceptions, String why) {
    return of(
        deny.written(), StoredName.written(from), direct, StoredName.written(exceptions), why);
  }

  /** Whether it denies the same to the same packages, whatever its exceptions and its reason. */
  public boolean sameAs(StoredRule other) {
    return deny.sameAs(other.deny)
        && direct == other.direct
        && allIn(from, other.from)
        && allIn(other.from, from);
  }

  private static boolean allIn(List<StoredName> some, List<StoredName> others) {
    return some.stream().allMatch(name -> others.stream().anyMatch(name::sameAs));
  }

  /** What it forbids, such as "direct imports of net/http from ./store". */
  public String describe() {
    return (direct ? "direct imports of " : "")
        + deny.written()
        + (from.isEmpty() ? "" : " from " + String.join(", ", StoredName.written(from)));
  }
}
