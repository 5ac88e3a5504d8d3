package vendorscope.internal.source.names;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The names in one Go file, whatever its imports stand for. The exported names that it uses are in
 * parallel arrays, as a large project has a million.
 */
final class FileNames {
  /** In place of a qualifier: a field or method. */
  static final String MEMBER = "";

  /** In place of a qualifier, and as an import's name: what a dot import may bring. */
  static final String DOT = ".";

  /**
   * @param name "" if it has none of its own
   */
  record Import(String name, String path, int line) {}

  /** Takes one exported name that is used. */
  interface Visitor {
    void visit(String qualifier, String name, int line, int column);
  }

  private final List<Import> imports;
  private final List<Definition> definitions;
  private final String[] words;
  private final int[] places;
  private final @Nullable String fault;

  /** {@code words} has each use's qualifier and name, and {@code places} its line and column. */
  FileNames(
      List<Import> imports,
      List<Definition> definitions,
      String[] words,
      int[] places,
      @Nullable String fault) {
    this.imports = List.copyOf(imports);
    this.definitions = List.copyOf(definitions);
    this.words = words;
    this.places = places;
    this.fault = fault;
  }

  static FileNames unread(String why) {
    return new FileNames(List.of(), List.of(), new String[0], new int[0], why);
  }

  List<Import> imports() {
    return imports;
  }

  List<Definition> definitions() {
    return definitions;
  }

  /** Why names may be lacking. */
  Optional<String> fault() {
    return Optional.ofNullable(fault);
  }

  void eachUse(Visitor visitor) {
    for (int i = 0; i < words.length; i += 2) {
      visitor.visit(words[i], words[i + 1], places[i], places[i + 1]);
    }
  }
}
