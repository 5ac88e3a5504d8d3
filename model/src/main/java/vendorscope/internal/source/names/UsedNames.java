package vendorscope.internal.source.names;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;

/**
 * What some packages use of others. Only qualified names count, such as {@code registry.IsOCI}.
 *
 * @param names the most used first
 * @param users the packages that import them, those with the most uses first
 * @param hidden the imports behind which no use can be counted
 * @param unread why a file may have more uses, for each such file
 */
public record UsedNames(
    List<Name> names, List<User> users, List<Hidden> hidden, Map<Path, String> unread) {
  public static final String NOT_COUNTED = "Methods and fields are not counted.";

  /** One name of a package, and its places by file and line. */
  public record Name(GoPackage target, String name, List<Use> uses) {
    /** Such as "registry.IsOCI". */
    public String qualified() {
      return NameIndex.nameOf(target) + "." + name;
    }
  }

  /** An importer, and in how many places it uses the names. */
  public record User(GoPackage importer, int places) {}

  /** A blank import, or with {@code dot} a dot import. */
  public record Hidden(boolean dot, GoPackage target, Path file, int line) {
    public String kind() {
      return dot ? "dot import" : "blank import";
    }
  }

  public int places() {
    return names.stream().mapToInt(name -> name.uses().size()).sum();
  }

  public String describe() {
    return describe(names.size(), places());
  }

  /** Such as "26 names in 94 places". */
  public static String describe(int names, int places) {
    return Words.count(names, "name") + " in " + Words.count(places, "place");
  }

  /** A sentence for each file that could not be read in full. */
  public List<String> gaps(Project project) {
    return unread.entrySet().stream()
        .map(
            file ->
                project.display(file.getKey()) + " may have more uses: " + file.getValue() + ".")
        .toList();
  }
}
