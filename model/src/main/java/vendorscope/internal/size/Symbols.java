package vendorscope.internal.size;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The output of {@code go tool nm -size -sort address}, to be added up by package. */
final class Symbols {
  /** Address, size, kind and name, for code, read-only data, data and zeroed data. */
  private static final Pattern STORED =
      Pattern.compile("\\s*(\\p{XDigit}+) +(\\d+) ([TtRrDdBb]) (.+)");

  /**
   * They mark where a table of all packages starts. In PE and Mach-O, nm gives each the size of
   * that.
   */
  private static final Pattern MARKER =
      Pattern.compile(
          "runtime\\.(e?(pclntab|rodata|types|text|data|noptrdata|symtab)|gcbits\\.\\*|typelink|itablink|findfunctab)");

  private record Symbol(long address, long size, char kind, String name) {}

  private final List<Symbol> symbols;

  Symbols(String listing) {
    symbols =
        listing
            .lines()
            .map(STORED::matcher)
            .filter(Matcher::matches)
            .map(
                line ->
                    new Symbol(
                        Long.parseUnsignedLong(line.group(1), 16),
                        Long.parseLong(line.group(2)),
                        Character.toUpperCase(line.group(3).charAt(0)),
                        line.group(4)))
            .toList();
  }

  /** What each package takes of the symbol table, whose entries have a size and then the name. */
  Map<String, Long> entries(int size) {
    return symbols.stream()
        .collect(
            Collectors.toMap(
                symbol -> packageOf(symbol.name()),
                symbol -> size + symbol.name().length() + 1L,
                Long::sum));
  }

  /** About how many Go functions there are. Those of C have no dot in their names. */
  long functions() {
    return symbols.stream()
        .filter(symbol -> symbol.kind() == 'T' && symbol.name().contains("."))
        .count();
  }

  long functionTableLength() {
    return addressOf("runtime.epclntab") - addressOf("runtime.pclntab");
  }

  /** The bytes that each package's symbols take in the file, by the path that the linker uses. */
  Map<String, Long> byPackage() {
    Predicate<Symbol> zeroed =
        between("bss").or(between("noptrbss")).or(symbol -> symbol.kind() == 'B');
    Map<String, Long> sizes = new HashMap<>();
    long counted = 0;
    for (Symbol symbol : symbols) {
      String path = packageOf(symbol.name());
      // Two names for one place count once.
      long size = symbol.address() + symbol.size() - Math.max(counted, symbol.address());
      if (!path.isEmpty()
          && size > 0
          && !zeroed.test(symbol)
          && !(path.equals("runtime") && MARKER.matcher(symbol.name()).matches())) {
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
  private Predicate<Symbol> between(String section) {
    long start = addressOf("runtime." + section);
    long end = addressOf("runtime.e" + section);
    return symbol -> symbol.address() >= start && symbol.address() <= end;
  }

  private long addressOf(String name) {
    return symbols.stream()
        .filter(each -> each.name().equals(name))
        .mapToLong(Symbol::address)
        .findFirst()
        .orElse(0);
  }
}
