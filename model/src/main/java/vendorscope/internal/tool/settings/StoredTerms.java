package vendorscope.internal.tool.settings;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.PackagePattern;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.text.Lines;
import vendorscope.internal.text.yaml.YamlDocument;
import vendorscope.internal.text.yaml.YamlEdits;
import vendorscope.internal.text.yaml.YamlNode;
import vendorscope.internal.text.yaml.YamlNode.Mapping;

/**
 * The part {@code updates} of vendorscope.yaml.
 *
 * @param families each a list of dependencies that move together
 * @param apart the dependencies that belong to no inferred family
 */
public record StoredTerms(Terms terms, List<List<String>> families, List<String> apart) {
  static final String KEY = "updates";

  public static StoredTerms of(Project project) {
    return ProjectSettings.of(project).updates();
  }

  /** Sets the terms for updates, and leaves the families as they are. */
  static ProjectSettings store(Terms terms, ProjectSettings settings) {
    Map<String, String> pairs = written(terms);
    Optional<Mapping> part = part(settings.document());
    if (part.isEmpty() || pairs.keySet().containsAll(part.get().fields().keySet())) {
      return settings.withPart(
          KEY,
          pairs.entrySet().stream()
              .filter(pair -> !pair.getValue().isEmpty())
              .map(pair -> pair.getKey() + ": " + pair.getValue())
              .toList());
    }
    ProjectSettings result = settings;
    for (Map.Entry<String, String> pair : pairs.entrySet()) {
      YamlDocument document = result.document();
      Mapping now = part(document).orElseThrow();
      result =
          result.withText(
              pair.getValue().isEmpty()
                  ? YamlEdits.remove(document, now, pair.getKey())
                  : YamlEdits.set(document, now, pair.getKey(), pair.getValue(), ""));
    }
    return result;
  }

  /** A term that is misspelt would silently not hold, so an unknown key is an error. */
  static StoredTerms read(YamlDocument document) {
    Optional<Mapping> found = part(document);
    if (found.isEmpty()) {
      return new StoredTerms(Terms.NONE, List.of(), List.of());
    }
    Mapping part = found.get();
    KnownKeys.requireKnown(document, KEY, part);
    return new StoredTerms(
        new Terms(
            document.flag(part, "patch"),
            document.flag(part, "direct"),
            document.flag(part, "keep-go"),
            age(document, part)),
        document.items(part, "families").stream().map(item -> family(document, item)).toList(),
        document.strings(part, "apart"));
  }

  /** The names under families and apart that fit none of some dependencies. */
  static List<Ignored> unmatched(YamlDocument document, List<String> dependencies) {
    return Stream.ofNullable(document.root().field(KEY))
        .map(YamlNode.Field::value)
        .filter(Mapping.class::isInstance)
        .map(Mapping.class::cast)
        .flatMap(part -> part.fields().entrySet().stream())
        .filter(field -> Set.of("families", "apart").contains(field.getKey()))
        .flatMap(field -> scalars(field.getValue().value()))
        .flatMap(
            node ->
                Stream.ofNullable(node.value())
                    .filter(
                        name -> dependencies.stream().noneMatch(new PackagePattern(name)::matches))
                    .map(
                        name ->
                            new Ignored(
                                name,
                                Lines.number(document.text(), node.start()),
                                name + ", under " + KEY + ", names no dependency of the project.")))
        .toList();
  }

  private static Stream<YamlNode.Scalar> scalars(YamlNode node) {
    return node instanceof YamlNode.Sequence list
        ? list.items().stream().flatMap(StoredTerms::scalars)
        : node instanceof YamlNode.Scalar one ? Stream.of(one) : Stream.empty();
  }

  private static Optional<Mapping> part(YamlDocument document) {
    return Optional.ofNullable(document.root().field(KEY))
        .map(YamlNode.Field::value)
        .filter(value -> !YamlDocument.isNull(value))
        .map(value -> document.mapping(value, KEY));
  }

  /** Each key with its value as it is written; "" for a term that is off. */
  private static Map<String, String> written(Terms terms) {
    Map<String, String> pairs = new LinkedHashMap<>();
    pairs.put("patch", terms.patch() ? "true" : "");
    pairs.put("direct", terms.direct() ? "true" : "");
    pairs.put("keep-go", terms.keepGo() ? "true" : "");
    pairs.put("min-age", terms.minAge().isZero() ? "" : terms.minAgeText());
    return pairs;
  }

  private static Duration age(YamlDocument document, Mapping part) {
    String value = document.string(part, "min-age");
    try {
      return value.isEmpty() ? Duration.ZERO : Terms.age(value);
    } catch (InputException e) {
      throw document.error(
          Objects.requireNonNull(part.field("min-age")).key(), Failures.describe(e));
    }
  }

  private static List<String> family(YamlDocument document, YamlNode item) {
    if (item instanceof YamlNode.Sequence list
        && list.items().stream()
            .allMatch(name -> name instanceof YamlNode.Scalar && !YamlDocument.isNull(name))) {
      return list.items().stream()
          .map(name -> Objects.requireNonNull(((YamlNode.Scalar) name).value()))
          .toList();
    }
    throw document.error(
        item, "each family must be a list of names, such as [k8s.io/api, k8s.io/client-go]");
  }
}
