package vendorscope.internal.tool.settings;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.text.Lines;
import vendorscope.internal.text.Spdx;
import vendorscope.internal.text.yaml.YamlDocument;
import vendorscope.internal.text.yaml.YamlNode;
import vendorscope.internal.text.yaml.YamlNode.Field;
import vendorscope.internal.text.yaml.YamlNode.Mapping;

/**
 * The part {@code licenses} of vendorscope.yaml.
 *
 * @param policy null if it has neither list
 */
public record StoredLicences(@Nullable Policy policy, List<Recorded> recorded) {
  public static final StoredLicences NONE = new StoredLicences(null, List.of());

  /** Stands for every licence that is not recognised. */
  public static final String UNKNOWN = "unknown";

  static final String KEY = "licenses";
  static final String ALLOW = "allow";
  static final String DENY = "deny";
  static final String RECORDED = "recorded";

  /**
   * The licences that may ship, or without {@code allows} those that may not.
   *
   * @param refusesUnknown as an allow list always does
   */
  public record Policy(boolean allows, List<Spdx.Id> listed, boolean refusesUnknown, int line) {
    public boolean accepts(Spdx.Id id) {
      return listed.stream().anyMatch(entry -> entry.covers(id)) == allows;
    }
  }

  /**
   * What the team has found the licence of some code to be.
   *
   * @param version "" for code that has none, such as a folder
   */
  public record Recorded(String name, String version, Spdx licence, int line) {
    /** How some code is named in the file. */
    public static String key(String name, String version) {
      return version.isEmpty() ? name : name + "@" + version;
    }

    public String key() {
      return key(name, version);
    }
  }

  /** What is misspelt would silently not hold, so every fault is an error. */
  static StoredLicences read(YamlDocument document) {
    KnownKeys.requireWhole(document, KEY);
    Field field = document.root().field(KEY);
    if (field == null || YamlDocument.isNull(field.value())) {
      return NONE;
    }
    Mapping part = document.mapping(field.value(), KEY);
    KnownKeys.requireKnown(document, KEY, part);
    return new StoredLicences(policy(document, part), recorded(document, part));
  }

  private static @Nullable Policy policy(YamlDocument document, Mapping part) {
    boolean allows = part.field(ALLOW) != null;
    Field denied = part.field(DENY);
    if (allows && denied != null) {
      throw document.error(
          denied.key(),
          KEY + " takes allow or deny, not both. An allow list denies all that it does not name.");
    }
    String key = allows ? ALLOW : DENY;
    Field list = part.field(key);
    if (list == null) {
      return null;
    }
    if (YamlDocument.isNull(list.value())) {
      throw document.error(
          list.key(), key + " needs a list of SPDX ids, such as [Apache-2.0, MIT].");
    }
    List<Spdx.Id> listed = new ArrayList<>();
    boolean refusesUnknown = allows;
    for (YamlNode item : document.items(part, key)) {
      if (item instanceof YamlNode.Scalar word && UNKNOWN.equalsIgnoreCase(word.value())) {
        if (allows) {
          throw document.error(
              item, "An unknown license cannot be allowed. Say under " + RECORDED + " what it is.");
        }
        refusesUnknown = true;
      } else if (expression(document, item) instanceof Spdx.Id id) {
        listed.add(id);
      } else {
        throw document.error(item, "List each license by itself, without AND or OR.");
      }
    }
    return new Policy(allows, listed, refusesUnknown, line(document, list));
  }

  private static List<Recorded> recorded(YamlDocument document, Mapping part) {
    Field field = part.field(RECORDED);
    if (field == null || YamlDocument.isNull(field.value())) {
      return List.of();
    }
    List<Recorded> all = new ArrayList<>();
    document
        .mapping(field.value(), RECORDED)
        .fields()
        .forEach(
            (key, each) -> {
              String[] words = key.split("@", 2);
              if (!ImportPaths.wellFormed(words[0])
                  || !key.matches("[^@\\s*]+(@\\S+)?")
                  || key.contains("...")) {
                throw document.error(
                    each.key(),
                    "\""
                        + key
                        + "\" is not a dependency and its version, such as"
                        + " example.com/lib@v1.2.0.");
              }
              all.add(
                  new Recorded(
                      words[0],
                      words.length > 1 ? words[1] : "",
                      expression(document, each.value()),
                      line(document, each)));
            });
    return all;
  }

  private static Spdx expression(YamlDocument document, YamlNode node) {
    if (!(node instanceof YamlNode.Scalar scalar) || scalar.value() == null) {
      throw document.error(node, "Expected an SPDX id, such as Apache-2.0.");
    }
    try {
      return Spdx.parse(scalar.value());
    } catch (InputException e) {
      throw document.error(node, e.reason());
    }
  }

  private static int line(YamlDocument document, Field field) {
    return Lines.number(document.text(), field.key().start());
  }
}
