package vendorscope.internal.source;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.PackageError;
import vendorscope.internal.project.PackageError.Kind;
import vendorscope.internal.project.PackageError.Place;

/** The names that go refuses for files and, in module mode, for packages. */
public final class GoNames {
  private static final Set<String> PATTERNS = Set.of("all", "cmd", "std", "tool", "work");
  private static final Pattern RESERVED =
      Pattern.compile("(?i)(con|prn|aux|nul|com[1-9]|lpt[1-9])(\\..*)?");
  private static final Pattern SHORT_NAME = Pattern.compile("[^.]*~\\d+(\\..*)?");
  private static final Pattern EMBEDDABLE =
      Pattern.compile("[\\p{L}0-9!#$%&()+,\\-.=@\\[\\]^_{}~ ]*(?<!\\.)");

  private GoNames() {}

  /** Why a module cannot have a package at a path that is {@link ImportPaths#wellFormed}. */
  public static Optional<String> faultInModules(String path) {
    if (PATTERNS.contains(path)) {
      return Optional.of("it is a pattern of the go command");
    }
    if (path.startsWith("mod/")) {
      return Optional.of("paths that begin with mod/ are disallowed");
    }
    for (String element : path.split("/", -1)) {
      if (!ascii(element)) {
        return Optional.of("\"" + element + "\" has a character that is not ASCII");
      }
      if (reserved(element) || (element.contains("~") && SHORT_NAME.matcher(element).matches())) {
        return Optional.of("\"" + element + "\" is disallowed as a name on Windows");
      }
    }
    return likeAnOption(ImportPaths.last(path))
        ? Optional.of("its last element begins with a sign")
        : Optional.empty();
  }

  /** Whether a file or folder of this name can be in a module, and so be embedded. */
  static boolean embeddable(String name) {
    return EMBEDDABLE.matcher(name).matches()
        && !reserved(name)
        && !FileTrees.VCS_RECORDS.contains(name);
  }

  /**
   * What is wrong with the names of a package's files, be they in this build or not.
   *
   * @param isFile is asked only about a name that would be at fault
   */
  static List<PackageError> ofFiles(Collection<String> names, Predicate<String> isFile) {
    List<PackageError> errors = new ArrayList<>();
    Map<String, String> folded = new HashMap<>();
    for (String name : names) {
      String twin = folded.putIfAbsent(name.toLowerCase(Locale.ROOT), name);
      if (twin != null && isFile.test(twin) && isFile.test(name)) {
        errors.add(
            Kind.FILE_NAME.saying(
                "case-insensitive file name collision: \"" + twin + "\" and \"" + name + "\"",
                new Place(twin, 1),
                new Place(name, 1)));
      } else if (likeAnOption(name) && isFile.test(name)) {
        errors.add(
            Kind.FILE_NAME.saying("invalid input file name \"" + name + "\"", new Place(name, 1)));
      }
    }
    return errors;
  }

  /** Go passes no name to a compiler that might take it for something else. */
  private static boolean likeAnOption(String name) {
    char first = name.charAt(0);
    return first < 0x80 && !Character.isLetterOrDigit(first) && first != '.' && first != '_';
  }

  private static boolean reserved(String name) {
    int dot = name.indexOf('.');
    return (dot < 0 ? name.length() : dot) <= "com1".length() && RESERVED.matcher(name).matches();
  }

  private static boolean ascii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }
}
