package vendorscope.internal.tool.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.text.yaml.YamlDocument;
import vendorscope.internal.text.yaml.YamlNode;

/**
 * One entry of the part {@code roles} of vendorscope.yaml, which corrects the guess at what ships.
 */
public record StoredRole(StoredName name, Key key) {
  static final String KEY = "roles";

  /** What a team can say that its packages are. */
  public enum Key {
    SHIPS,
    TESTS,
    EXAMPLES,
    TOOLING;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static List<StoredRole> read(YamlDocument document) {
    YamlNode.Field field = document.root().field(KEY);
    if (field == null || YamlDocument.isNull(field.value())) {
      return List.of();
    }
    YamlNode.Mapping part = document.mapping(field.value(), KEY);
    KnownKeys.requireKnown(document, KEY, part);
    List<StoredRole> roles = new ArrayList<>();
    part.fields()
        .forEach(
            (word, list) -> {
              Key key = Key.valueOf(word.toUpperCase(Locale.ROOT));
              for (StoredName name : StoredName.read(document, part, word)) {
                StoredRole role = new StoredRole(name, key);
                role.faultAfter(roles)
                    .ifPresent(
                        fault -> {
                          throw InputException.at(document.file(), name.line(), fault);
                        });
                roles.add(role);
              }
            });
    return roles;
  }

  private Optional<String> faultAfter(List<StoredRole> earlier) {
    String path = name.path();
    if (!path.isEmpty()
        && (!ImportPaths.wellFormed(path) || path.contains("*") || path.contains("..."))) {
      return Optional.of(
          "\""
              + name.written()
              + "\" is not a folder of the project. Write one such as cmd/gen, or cmd/gen/... for"
              + " all below it.");
    }
    return earlier.stream()
        .filter(
            each ->
                each.key != key && each.name.path().equals(path) && each.name.all() == name.all())
        .findFirst()
        .map(each -> name.written() + " is under both " + each.key.word() + " and " + key.word());
  }
}
