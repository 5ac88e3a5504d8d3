package vendorscope.internal.size;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/**
 * Adds up long strings and embedded files by package, from what the linker prints under {@code
 * -dumpdep}. They have no symbol in the program, but there each appears once, with its length and
 * the first symbol that needs it.
 */
final class LongStrings implements Predicate<String> {
  private static final String EDGE = " -> ";
  private static final String LONG = EDGE + "go:string..gostring.";

  private final Map<String, Long> sizes = new ConcurrentHashMap<>();

  /** Takes a line if it is one of the linker's list. */
  @Override
  public boolean test(String line) {
    int at = line.indexOf(LONG);
    if (at >= 0) {
      String length = line.substring(at + LONG.length()).split("\\.", 2)[0];
      if (length.matches("\\d{1,12}")) {
        sizes.merge(Symbols.packageOf(line.substring(0, at)), Long.parseLong(length), Long::sum);
      }
    }
    return line.contains(EDGE);
  }

  Map<String, Long> byPackage() {
    return sizes;
  }
}
