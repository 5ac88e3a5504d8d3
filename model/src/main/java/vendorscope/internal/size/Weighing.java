package vendorscope.internal.size;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import vendorscope.internal.change.build.ScratchBuild;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Progress;

/**
 * What the bytes of one program's file are for.
 *
 * @param debug the debug information, as what {@code -ldflags=-w} saves
 * @param byPackage code, data, long strings, embedded files, and the entries in the function table
 *     and the symbol table; by the path that the linker uses
 */
record Weighing(long total, long debug, Map<String, Long> byPackage) {

  /** Links it twice: as usual, and without debug information but with a list of what is kept. */
  static Weighing of(ScratchBuild build, GoPackage program, String goos, Progress progress)
      throws IOException {
    String name = Labels.last(program.path());
    progress.announce("Building " + name);
    Path file = build.link(program, "", line -> false);
    progress.report("Reading the symbols of " + name);
    LongStrings strings = new LongStrings();
    long bare = Files.size(build.link(program, "-w -dumpdep", strings));
    Symbols symbols = new Symbols(build.symbols(program, file));
    Optional<FunctionTable> table = FunctionTable.in(file, symbols);

    Map<String, Long> sums = new HashMap<>();
    Stream.of(
            symbols.byPackage(),
            strings.byPackage(),
            table.map(FunctionTable::byPackage).orElse(Map.of()),
            symbols.entries(
                entrySize(goos, table.map(FunctionTable::pointerSize).orElse(Long.BYTES))))
        .forEach(part -> part.forEach((path, size) -> sums.merge(path, size, Long::sum)));
    return new Weighing(Files.size(file), Math.max(0, Files.size(file) - bare), sums);
  }

  /** That of a symbol in PE, Mach-O and ELF. */
  private static int entrySize(String goos, int pointer) {
    return switch (goos) {
      case "windows" -> 18;
      case "darwin", "ios" -> 16;
      default -> pointer == Integer.BYTES ? 16 : 24;
    };
  }
}
