package vendorscope.internal.source.syntax;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What one package declares. */
public final class Outline {
  private final List<Declaration> all;
  private final Map<String, Declaration> top = new HashMap<>();
  private final Map<String, List<Declaration>> members = new HashMap<>();

  public Outline(List<Declaration> all) {
    this.all = all;
    for (Declaration each : all) {
      if (each.owner().isEmpty()) {
        top.putIfAbsent(each.name(), each);
      } else {
        members.computeIfAbsent(each.owner(), owner -> new ArrayList<>()).add(each);
      }
    }
  }

  /** What a file declares; nothing if it cannot be read. */
  public static List<Declaration> read(GoParser parser, Path file) {
    return parser
        .parse(file, false)
        .map(tree -> DeclarationReader.read(file, tree))
        .orElse(List.of());
  }

  public static Outline of(GoParser parser, List<Path> files) {
    return new Outline(
        files.parallelStream().flatMap(file -> read(parser, file).stream()).toList());
  }

  public List<Declaration> all() {
    return all;
  }

  public Optional<Declaration> find(String name) {
    return Optional.ofNullable(top.get(name));
  }

  public List<Declaration> members(String type) {
    return members.getOrDefault(type, List.of());
  }

  /**
   * What other packages can use, by full name. Members that an embedded type of this package
   * promotes count as the outer type's, and so do those behind an alias.
   */
  public Map<String, Declaration> api() {
    Map<String, Declaration> api = new TreeMap<>();
    Set<String> returned =
        all.stream()
            .filter(each -> each.exported() && each.kind() != Declaration.Kind.EMBEDDED)
            .flatMap(each -> each.mentions().stream())
            .filter(mention -> mention.qualifier().isEmpty())
            .map(Declaration.Mention::name)
            .collect(Collectors.toSet());
    for (Declaration each : top.values()) {
      if (each.exported()) {
        api.put(each.name(), each);
      }
      if (each.isType() && (each.exported() || returned.contains(each.name()))) {
        promote(each.name(), each, api, new HashSet<>());
      }
    }
    return api;
  }

  private void promote(
      String outer, Declaration type, Map<String, Declaration> api, Set<String> seen) {
    if (!seen.add(type.name())) {
      return;
    }
    List<Declaration> own = members(type.name());
    own.stream()
        .filter(Declaration::exported)
        .forEach(member -> api.putIfAbsent(outer + "." + member.name(), member));
    List<Declaration> sources =
        new ArrayList<>(
            own.stream().filter(member -> member.kind() == Declaration.Kind.EMBEDDED).toList());
    if (type.kind() == Declaration.Kind.ALIAS) {
      sources.add(type);
    }
    sources.stream()
        .flatMap(member -> member.mentions().stream().limit(1))
        .filter(mention -> mention.qualifier().isEmpty())
        .flatMap(mention -> find(mention.name()).stream())
        .forEach(inner -> promote(outer, inner, api, seen));
  }
}
