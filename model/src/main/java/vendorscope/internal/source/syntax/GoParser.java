package vendorscope.internal.source.syntax;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.treesitter.TSInputEncoding;
import org.treesitter.TSNode;
import org.treesitter.TSParser;
import org.treesitter.TSTree;
import org.treesitter.TSTreeCursor;
import org.treesitter.TreeSitterGo;
import vendorscope.internal.machine.AppFolders;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Failures;

/** Parses Go files, and remembers those that it could not. Safe for use from several threads. */
public final class GoParser {
  private static final String LIBRARY_FOLDER = "tree-sitter-lib";
  private static final int MAX_DEPTH = 400;
  private static final long MAX_BYTES = 16 << 20;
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

  /** The whole tree, for use on one thread. A function's body is parsed only if it is visited. */
  Optional<Syntax> parseOnDemand(Path file) {
    return read(file, true, true);
  }

  private Optional<Syntax> read(Path file, boolean bodies, boolean onDemand) {
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > MAX_BYTES) {
        throw new IOException("it is not a file, or is larger than 16 MB");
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
    List<FunctionBody> skipped = onDemand || !bodies ? FunctionBody.allIn(source) : List.of();
    Optional<Syntax> whole =
        parse(
            FunctionBody.emptied(source, skipped),
            new Copier(source, lineStarts, bodies, 0),
            source.length);
    if (whole.isPresent()) {
      if (onDemand) {
        Map<Integer, FunctionBody> byStart =
            skipped.stream().collect(Collectors.toMap(FunctionBody::open, body -> body));
        for (Syntax declaration : whole.get().children()) {
          declaration
              .child("body")
              .ifPresent(
                  block -> {
                    FunctionBody body = byStart.get(block.start());
                    if (body != null) {
                      block.defer(
                          () ->
                              statements(
                                  file,
                                  new Copier(source, lineStarts, true, body.declaration()),
                                  body,
                                  declaration));
                    }
                  });
        }
      }
      return whole.get();
    }
    byte[] plain = Declarations.withPlainCalls(source);
    List<Integer> starts = Declarations.starts(source);
    List<Syntax> declarations = new ArrayList<>();
    for (int i = 0; i < starts.size(); i++) {
      int start = starts.get(i);
      int end = i + 1 < starts.size() ? starts.get(i + 1) : source.length;
      Copier copier = new Copier(source, lineStarts, bodies, start);
      Optional<Syntax> part = parse(source, copier, end);
      part = part.isPresent() ? part : parse(plain, copier, end);
      part.ifPresentOrElse(
          tree -> declarations.addAll(tree.children()),
          () -> lose(file, new Syntax(source, lineStarts, "", "", start, end, List.of())));
    }
    return new Syntax(source, lineStarts, "source_file", "", 0, source.length, declarations);
  }

  private List<Syntax> statements(Path file, Copier copier, FunctionBody body, Syntax declaration) {
    try {
      Optional<Syntax> tree = parse(copier.source, copier, body.end() + 1);
      if (tree.isEmpty()) {
        tree = parse(Declarations.withPlainCalls(copier.source), copier, body.end() + 1);
      }
      if (tree.isPresent()) {
        return tree.get().children().get(0).items("body");
      }
      lose(file, declaration);
    } catch (IOException e) {
      unread.put(file, Failures.describe(e));
    }
    return List.of();
  }

  private void lose(Path file, Syntax declaration) {
    unread.putIfAbsent(
        file, "the declaration at line " + declaration.line() + " is not understood");
    lostWords
        .computeIfAbsent(file, key -> ConcurrentHashMap.newKeySet())
        .addAll(List.of(declaration.text().split("\\W+")));
  }

  /** Parses text from the copier's offset up to {@code end}; empty if that has an error. */
  private static Optional<Syntax> parse(byte[] text, Copier copier, int end) throws IOException {
    TSTree tree =
        PARSER
            .get()
            .parse(
                new byte[CHUNK],
                null,
                (buffer, offset, position) -> {
                  int length = Math.max(0, Math.min(buffer.length, end - copier.offset() - offset));
                  System.arraycopy(
                      text, Math.min(copier.offset() + offset, end), buffer, 0, length);
                  return length;
                },
                TSInputEncoding.TSInputEncodingUTF8);
    try {
      TSNode root = tree.getRootNode();
      return root.hasError()
          ? Optional.empty()
          : Optional.of(copier.copy(new TSTreeCursor(root), root, "", 0));
    } finally {
      Reference.reachabilityFence(tree);
    }
  }

  /** Copies the named nodes out of native memory. */
  private static final class Copier {
    private final byte[] source;
    private final int[] lineStarts;
    private final boolean bodies;
    private final int offset;

    /** {@code offset} is where in the source the parsed text starts. */
    Copier(byte[] source, int[] lineStarts, boolean bodies, int offset) {
      this.source = source;
      this.lineStarts = lineStarts;
      this.bodies = bodies;
      this.offset = offset;
    }

    int offset() {
      return offset;
    }

    Syntax copy(TSTreeCursor cursor, TSNode node, String field, int depth) throws IOException {
      if (depth > MAX_DEPTH) {
        throw new IOException("it is nested more than " + MAX_DEPTH + " deep");
      }
      String type = node.getType().intern();
      int start = offset + node.getStartByte();
      int end = offset + node.getEndByte();
      List<Syntax> children = List.of();
      if (enters(type, start, end) && cursor.gotoFirstChild()) {
        children = new ArrayList<>();
        do {
          TSNode child = cursor.currentNode();
          if (child.isNamed() && !child.isExtra()) {
            children.add(
                copy(
                    cursor,
                    child,
                    requireNonNullElse(cursor.currentFieldName(), "").intern(),
                    depth + 1));
          }
        } while (cursor.gotoNextSibling());
        cursor.gotoParent();
      }
      return new Syntax(source, lineStarts, type, field, start, end, children);
    }

    /** Tables of numbers and long sums of strings are data, and say nothing. */
    private boolean enters(String type, int start, int end) {
      if (type.equals("block") || type.equals("literal_value")) {
        return bodies
            && (end - start < CHUNK / 16
                || type.equals("block")
                || IntStream.range(start, end).anyMatch(i -> source[i] == '.' || source[i] == '('));
      }
      return !type.endsWith("identifier")
          && !type.endsWith("string_literal")
          && !(type.equals("binary_expression") && end - start > CHUNK / 32);
    }
  }
}
