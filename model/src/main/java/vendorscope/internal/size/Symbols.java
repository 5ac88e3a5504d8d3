package vendorscope.internal.size;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Adds up the output of {@code go tool nm -size -sort address} by package. */
final class Symbols {
  /** Address, size, kind and name, for code, read-only data and data. */
  private static final Pattern STORED =
      Pattern.compile("\\s*(\\p{XDigit}+) +(\\d+) ([TtRrDd]) (.+)");

  private record Symbol(long address, long size, String name) {}

  private Symbols() {}

  /** The bytes that each package's symbols take in the file, by the path that the linker uses. */
  static Map<String, Long> byPackage(String listing) {
    List<Symbol> symbols =
        listing
            .lines()
            .map(STORED::matcher)
            .filter(Matcher::matches)
            .map(
                line ->
                    new Symbol(
                        Long.parseUnsignedLong(line.group(1), 16),
                        Long.parseLong(line.group(2)),
                        line.group(4)))
            .toList();
    Predicate<Symbol> zeroed = between(symbols, "bss").or(between(symbols, "noptrbss"));
    Map<String, Long> sizes = new HashMap<>();
    long counted = 0;
    for (Symbol symbol : symbols) {
      String path = packageOf(symbol.name());
      // Two names for one place count once.
      long size = symbol.address() + symbol.size() - Math.max(counted, symbol.address());
      if (!path.isEmpty() && size > 0 && !zeroed.test(symbol)) {
        sizes.merge(path, size, Long::sum);
        counted = symbol.address() + symbol.size();
      }
    }
    return sizes;
  }

  /** "" for C, and for what the compiler and the linker make up. */
  static String packageOf(String symbol) {
    int end = 0;
    while (end < symbol.length() && "[( ".indexOf(symbol.charAt(end)) < 0) {
      end++;
    }
    String name = symbol.substring(0, end);
    int dot = name.indexOf('.', name.lastIndexOf('/') + 1);
    return dot < 0 || name.contains(":") ? "" : name.substring(0, dot).replace("%2e", ".");
  }

  /** Zeroed variables take no room in the file, and nm marks them as it does those that do. */
  private static Predicate<Symbol> between(List<Symbol> symbols, String section) {
    long start = addressOf(symbols, "runtime." + section);
    long end = addressOf(symbols, "runtime.e" + section);
    return symbol -> symbol.address() >= start && symbol.address() <= end;
  }

  private static long addressOf(List<Symbol> symbols, String name) {
    return symbols.stream()
        .filter(each -> each.name().equals(name))
        .mapToLong(Symbol::address)
        .findFirst()
        .orElse(0);
  }
}
