package vendorscope.internal.project;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Operations on slash-separated import paths. */
public final class ImportPaths {

  private static final Pattern MAJOR = Pattern.compile("/v([2-9]|[1-9]\\d+)$");
  private static final Pattern GOPKG_MAJOR = Pattern.compile("\\.v\\d+(-unstable)?$");

  private ImportPaths() {}

  /** Whether {@code path} is {@code prefix} or lies below it. Everything lies below "". */
  public static boolean within(String path, String prefix) {
    return prefix.isEmpty()
        || (path.startsWith(prefix)
            && (path.length() == prefix.length() || path.charAt(prefix.length()) == '/'));
  }

  /** What follows a prefix that the path is {@link #within}, without the slash. */
  public static String below(String path, String prefix) {
    return prefix.isEmpty() ? path : path.substring(Math.min(path.length(), prefix.length() + 1));
  }

  public static String join(String first, String second) {
    return first.isEmpty() || second.isEmpty() ? first + second : first + "/" + second;
  }

  /** The path without its last element; "" if it has only one. */
  public static String parent(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }

  public static String last(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** The first {@code count} elements, or all if there are fewer. */
  public static String first(String path, int count) {
    int end = -1;
    for (int taken = 0; taken < count; taken++) {
      end = path.indexOf('/', end + 1);
      if (end < 0) {
        return path;
      }
    }
    return path.substring(0, Math.max(0, end));
  }

  /** The longest of the candidates that the path is {@link #within}. */
  public static Optional<String> longestPrefix(String path, Set<String> candidates) {
    for (String prefix = path; !prefix.isEmpty(); prefix = parent(prefix)) {
      if (candidates.contains(prefix)) {
        return Optional.of(prefix);
      }
    }
    return Optional.empty();
  }

  /** Whether the first element is a host name, which no standard package has. */
  public static boolean hasHost(String path) {
    int dot = path.indexOf('.');
    int slash = path.indexOf('/');
    return dot >= 0 && (slash < 0 || dot < slash);
  }

  /** Where the last {@code vendor/} element starts, or -1. */
  public static int vendorIndex(String id) {
    int inner = id.contains("/vendor/") ? id.lastIndexOf("/vendor/") : -1;
    return inner >= 0 ? inner + 1 : id.startsWith("vendor/") ? 0 : -1;
  }

  /** A package id without its vendor folders: the path that importers write. */
  public static String unvendored(String id) {
    int index = vendorIndex(id);
    return index < 0 ? id : id.substring(index + "vendor/".length());
  }

  public static boolean relative(String path) {
    return path.startsWith(".")
        && (path.equals(".")
            || path.equals("..")
            || path.startsWith("./")
            || path.startsWith("../"));
  }

  /** Whether the path can name a folder below another one and be passed to a program. */
  public static boolean wellFormed(String path) {
    if (path.startsWith("-")) {
      return false;
    }
    int last = '/';
    for (int i = 0; i < path.length(); i += Character.charCount(last)) {
      int c = path.codePointAt(i);
      boolean fits =
          c == '/'
              ? last != '/' && last != '.'
              : (c >= 'a' && c <= 'z') || Character.isLetterOrDigit(c) || "_~+.-".indexOf(c) >= 0;
      if (!fits) {
        return false;
      }
      last = c;
    }
    return last != '/' && last != '.';
  }

  /** The path without {@code /v2} or gopkg.in's {@code .v2}: the same for all majors. */
  public static String withoutMajor(String path) {
    if (path.isEmpty()
        || !(Character.isDigit(path.charAt(path.length() - 1)) || path.endsWith("-unstable"))) {
      return path;
    }
    boolean dotted = path.startsWith("gopkg.in/") || GOPKG_MAJOR.matcher(path).find();
    return (dotted ? GOPKG_MAJOR : MAJOR).matcher(path).replaceFirst("");
  }

  /** A relative file path with slashes on every platform. */
  public static String of(Path relative) {
    return relative.toString().replace(relative.getFileSystem().getSeparator(), "/");
  }

  /** The longest path that both are {@link #within}. */
  public static String common(String first, String second) {
    String prefix = first;
    while (!within(second, prefix)) {
      prefix = parent(prefix);
    }
    return prefix;
  }

  /** The name that a package most likely has, for when its code is not at hand. */
  public static String likelyName(String path) {
    return last(withoutMajor(path)).replaceAll("^go-|[.-]go$", "");
  }
}
