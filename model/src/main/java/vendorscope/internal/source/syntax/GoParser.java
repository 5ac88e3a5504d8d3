package vendorscope.internal.source.syntax;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.treesitter.TSInputEncoding;
import org.treesitter.TSNode;
import org.treesitter.TSParser;
import org.treesitter.TSTree;
import org.treesitter.TreeSitterGo;
import vendorscope.internal.machine.AppFolders;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Failures;
import vendorscope.internal.source.GoFiles;

/** Parses Go files, and remembers those that it could not. Safe for use from several threads. */
public final class GoParser {
  private static final String LIBRARY_FOLDER = "tree-sitter-lib";

  private static final int CHUNK = 1 << 16;
  private static final ThreadLocal<TSParser> PARSER = ThreadLocal.withInitial(GoParser::newParser);

  private final Map<Path, String> unread = new ConcurrentHashMap<>();

  private final Map<Path, Set<String>> lostWords = new ConcurrentHashMap<>();

  /** tree-sitter unpacks its native code on first use, by default into the home folder. */
  public GoParser(Environment environment) {
    System.getProperties()
        .putIfAbsent(
            LIBRARY_FOLDER, new AppFolders(environment).cache().resolve("native").toString());
  }

  /** Whether a name may be declared in a file, or a part of one, that could not be read. */
  public boolean mayHaveMissed(Path file, String name) {
    return unread.containsKey(file) && lostWords.getOrDefault(file, Set.of(name)).contains(name);
  }

  /** Why each file, or a part of it, could not be read. */
  public Map<Path, String> unread() {
    return new TreeMap<>(unread);
  }

  /**
   * A file's tree, without the declarations whose syntax is not understood; empty if the file
   * cannot be read at all.
   *
   * @param bodies whether to include what is inside functions and composite literals
   */
  public Optional<Syntax> parse(Path file, boolean bodies) {
    return read(file, bodies, false);
  }

  /** The whole tree, for use on one thread. A function is parsed only if it is visited. */
  Optional<Syntax> parseOnDemand(Path file) {
    return read(file, true, true);
  }

  private Optional<Syntax> read(Path file, boolean bodies, boolean onDemand) {
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > GoFiles.MAX_BYTES) {
        throw new IOException(GoFiles.TOO_LARGE);
      }
      return Optional.of(parse(file, Files.readAllBytes(file), bodies, onDemand));
    } catch (IOException e) {
      unread.put(file, Failures.describe(e));
    } catch (LinkageError e) {
      unread.put(file, "tree-sitter cannot be loaded: " + Failures.describe(e));
    }
    return Optional.empty();
  }

  private static synchronized TSParser newParser() {
    TSParser parser = new TSParser();
    parser.setLanguage(new TreeSitterGo());
    return parser;
  }

  private Syntax parse(Path file, byte[] content, boolean bodies, boolean onDemand)
      throws IOException {
    // The grammar wants a line ending after the last declaration.
    byte[] source = Arrays.copyOf(content, content.length + 1);
    source[content.length] = '\n';
    int[] lineStarts =
        IntStream.range(0, source.length).filter(i -> i == 0 || source[i - 1] == '\n').toArray();
    List<FunctionSpan> skipped = onDemand || !bodies ? FunctionSpan.allIn(source) : List.of();
    List<Excerpt.Range> cuts =
        skipped.stream()
            .flatMap(span -> onDemand ? Stream.of(span.whole()) : span.body(source).stream())
            .toList();
    Optional<Syntax> whole = parse(Excerpt.without(source, cuts), source, lineStarts, bodies);
    if (whole.isPresent() && !onDemand) {
      return whole.get();
    }
    if (whole.isPresent()) {
      List<Syntax> declarations =
          Stream.concat(
                  whole.get().children().stream(),
                  skipped.stream().map(span -> deferred(file, source, lineStarts, span)))
              .sorted(Comparator.comparingInt(Syntax::start))
              .toList();
      return new Syntax(source, lineStarts, "source_file", "", 0, source.length, declarations);
    }
    byte[] plain = Declarations.withPlainCalls(source);
    List<Integer> starts = Declarations.starts(source);
    List<Syntax> declarations = new ArrayList<>();
    for (int i = 0; i < starts.size(); i++) {
      int start = starts.get(i);
      int end = i + 1 < starts.size() ? starts.get(i + 1) : source.length;
      parsePart(source, () -> plain, lineStarts, start, end, bodies)
          .ifPresentOrElse(
              tree -> declarations.addAll(tree.children()),
              () -> lose(file, new Syntax(source, lineStarts, "", "", start, end, List.of())));
    }
    return new Syntax(source, lineStarts, "source_file", "", 0, source.length, declarations);
  }

  private Syntax deferred(Path file, byte[] source, int[] lineStarts, FunctionSpan span) {
    String type = span.method() ? "method_declaration" : "function_declaration";
    Syntax function = new Syntax(source, lineStarts, type, "", span.start(), span.end(), List.of());
    function.defer(
        span.name(),
        () -> {
          try {
            Optional<Syntax> tree =
                parsePart(
                    source,
                    () -> Declarations.withPlainCalls(source),
                    lineStarts,
                    span.start(),
                    span.end() + 1,
                    true);
            if (tree.isPresent()) {
              return tree.get().children().get(0).children();
            }
            lose(file, function);
          } catch (IOException e) {
            unread.put(file, Failures.describe(e));
          }
          return List.of();
        });
    return function;
  }

  private void lose(Path file, Syntax declaration) {
    unread.putIfAbsent(
        file, "the declaration at line " + declaration.line() + " is not understood");
    lostWords
        .computeIfAbsent(file, key -> ConcurrentHashMap.newKeySet())
        .addAll(List.of(declaration.text().split("\\W+")));
  }

  /** Tries a part of a file as it is, and then {@link Declarations#withPlainCalls}. */
  private static Optional<Syntax> parsePart(
      byte[] source, Supplier<byte[]> plain, int[] lineStarts, int start, int end, boolean bodies)
      throws IOException {
    Optional<Syntax> tree = parse(Excerpt.of(source, start, end), source, lineStarts, bodies);
    return tree.isPresent()
        ? tree
        : parse(Excerpt.of(plain.get(), start, end), source, lineStarts, bodies);
  }

  /** Empty if the excerpt has an error. */
  private static Optional<Syntax> parse(
      Excerpt excerpt, byte[] source, int[] lineStarts, boolean bodies) throws IOException {
    try (TSTree tree =
        PARSER
            .get()
            .parse(
                new byte[Math.min(CHUNK, excerpt.length() + 1)],
                null,
                (buffer, offset, position) -> excerpt.read(buffer, offset),
                TSInputEncoding.TSInputEncodingUTF8)) {
      TSNode root = tree.getRootNode();
      return root.hasError()
          ? Optional.empty()
          : Optional.of(new TreeCopier(source, lineStarts, bodies, excerpt).copy(root));
    }
  }
}
