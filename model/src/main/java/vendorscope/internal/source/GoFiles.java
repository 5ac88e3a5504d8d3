package vendorscope.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Target;

/** Questions about Go files that hold for every platform and tag at once. */
public final class GoFiles {
  /** godep's prefix for the packages that it copied; the real path follows the last one. */
  public static final String WORKSPACE = "/Godeps/_workspace/src/";

  /** The largest file whose code is read. */
  public static final int MAX_BYTES = 16 << 20;

  public static final String TOO_LARGE = "it is not a file, or is larger than 16 MB";

  private static final Pattern IMPORT_COMMENT =
      Pattern.compile(
          "(?m)^(package\\s+\\w+)[ \\t]*(//[ \\t]*import[ \\t]+[\"`][^\\r"
              + "\\n"
              + "]*|/\\*\\s*import\\s+[\"`][^\"`]*[\"`]\\s*\\*/)");

  private static final Pattern GO_TAG = Pattern.compile("go1\\.\\d+|cgo|unix|gc");

  /**
   * A file's part in any build.
   *
   * @param imports none if it is tagged {@code ignore}
   * @param usually whether some platform builds it with no tag of the user's
   */
  public record Built(List<String> imports, boolean usually) {}

  private GoFiles() {}

  public static Built built(Path file) {

    return header(file)
        .filter(header -> !needs(header, "ignore"::equals))
        .map(
            header ->
                new Built(header.imports(), !needs(header, GoFiles::ownTag) && !forOlderGo(header)))
        .orElse(new Built(List.of(), false));
  }

  /** The Go files of a folder, without its tests. */
  public static List<Path> code(Path dir) {
    return in(dir).stream().filter(file -> !file.toString().endsWith("_test.go")).toList();
  }

  /** Whether a folder holds a program. */
  public static boolean program(Path dir) {
    return packageName(dir).equals(Optional.of("main"));
  }

  /** The name of the package in a folder, if it has one. */
  public static Optional<String> packageName(Path dir) {
    return code(dir).stream()
        .flatMap(file -> header(file).stream())
        .filter(header -> !needs(header, "ignore"::equals))
        .findFirst()
        .map(Header::packageName);
  }

  /** The Go files of a folder that the go command would look at. */
  public static List<Path> in(Path dir) {
    List<Path> found = new ArrayList<>();
    for (String name : FileTrees.names(dir)) {
      if (name.endsWith(".go") && !hidden(name) && new File(dir.toFile(), name).isFile()) {
        found.add(dir.resolve(name));
      }
    }
    Collections.sort(found);
    return Collections.unmodifiableList(found);
  }

  private static boolean hidden(String name) {
    return name.startsWith(".") || name.startsWith("_");
  }

  /** The subfolders that a "..." pattern enters: no links, testdata, or names starting . or _. */
  public static List<Path> subfolders(Path dir) {
    List<String> names = new ArrayList<>(FileTrees.names(dir));
    names.removeIf(name -> hidden(name) || name.equals("testdata"));
    return FileTrees.subfolders(dir, names);
  }

  /**
   * A folder and those below it that can hold its own packages: no vendor, testdata or hidden ones.
   */
  public static List<Path> folders(Path top, Predicate<Path> skipped) {
    List<Path> found = new ArrayList<>(List.of(top));
    for (Path child : subfolders(top)) {
      if (!child.endsWith("vendor") && !skipped.test(child)) {
        found.addAll(folders(child, skipped));
      }
    }
    return found;
  }

  /** A file's imports as written; none if it cannot be read. */
  public static List<String> imports(Path file) {
    return header(file).map(Header::imports).orElse(List.of());
  }

  /** Whether any of a project's own files has such an import. */
  public static boolean anyImport(Path root, Predicate<String> wanted) {
    return folders(root, dir -> false).stream()
        .flatMap(dir -> in(dir).stream())
        .flatMap(file -> imports(file).stream())
        .anyMatch(wanted);
  }

  /**
   * Whether a file builds only with one of some tags, or with {@code ignore}. {@code test} stands
   * for test files.
   */
  public static boolean needsAny(Path file, Collection<String> tags) {
    List<String> parts =
        List.of(String.valueOf(file.getFileName()).replaceFirst("\\.go$", "").split("_", -1));
    Predicate<String> counts =
        part ->
            part.equals("test")
                ? parts.get(parts.size() - 1).equals(part)
                : BuildContext.KNOWN_OS.contains(part) || BuildContext.KNOWN_ARCH.contains(part);
    boolean byName = parts.stream().skip(1).filter(tags::contains).anyMatch(counts);
    Predicate<String> barred = tag -> tag.equals("ignore") || tags.contains(tag);
    return byName || header(file).filter(header -> needs(header, barred)).isPresent();
  }

  /** Go text with each import path passed through a function. */
  public static String withImports(String text, UnaryOperator<String> rewrite) {
    return withImports(text, rewrite, path -> "");
  }

  /**
   * The same. A changed import that has no name gets the one that {@code name} gives for its old
   * path, unless that is "".
   */
  public static String withImports(
      String text, UnaryOperator<String> rewrite, UnaryOperator<String> name) {
    byte[] bytes = text.getBytes(UTF_8);
    Header header;
    try {
      header = HeaderScanner.scan(new ByteArrayInputStream(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    StringBuilder edited = new StringBuilder(text);
    for (int i = header.imports().size() - 1; i >= 0; i--) {
      String path = header.imports().get(i);
      int start = new String(bytes, 0, header.offsets().get(i), UTF_8).length();
      String next = rewrite.apply(path);
      if (!next.equals(path) && text.startsWith(path, start)) {
        edited.replace(start, start + path.length(), next);
        String given = header.named().contains(i) ? "" : name.apply(path);
        if (!given.isEmpty()) {
          edited.insert(
              start - 1, (Character.isLetter(text.charAt(start - 2)) ? " " : "") + given + " ");
        }
      }
    }
    return edited.toString();
  }

  /** Go text without the comment that insists on one import path for its package. */
  public static String withoutImportComment(String text) {
    return IMPORT_COMMENT.matcher(text).replaceFirst("$1");
  }

  /** An import path without godep's prefix. */
  public static String outsideWorkspace(String path) {
    return path.contains(WORKSPACE)
        ? path.substring(path.lastIndexOf(WORKSPACE) + WORKSPACE.length())
        : path;
  }

  /** Whether no choice of the other tags lets the constraints hold. */
  private static boolean needs(Header header, Predicate<String> barred) {
    if (header.goBuild().isEmpty() && header.plusBuild().isEmpty()) {
      return false;
    }
    List<String> named = tagsOf(header);
    List<String> free = named.stream().filter(barred.negate()).limit(12).toList();
    if (named.stream().noneMatch(barred)) {
      return false;
    }
    try {
      return IntStream.range(0, 1 << free.size())
          .noneMatch(
              choice -> {
                Predicate<String> set =
                    tag -> free.contains(tag) && (choice >> free.indexOf(tag)) % 2 == 1;
                return header.goBuild().isEmpty()
                    ? header.plusBuild().stream()
                        .allMatch(line -> BuildExpression.plusBuild(line, set))
                    : BuildExpression.goBuild(header.goBuild().get(0), set);
              });
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  static Optional<Header> header(Path file) {
    try {
      return file.toFile().isFile()
          ? Optional.of(HeaderScanner.scan(file.toFile()))
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private static boolean forOlderGo(Header header) {
    return String.join(" ", header.goBuild().isEmpty() ? header.plusBuild() : header.goBuild())
        .contains("!go1.");
  }

  /** The test files of a folder that a build takes. */
  public static List<Path> tests(Path dir, BuildContext build) {
    List<Path> tests = new ArrayList<>();
    for (Path file : in(dir)) {
      String name = String.valueOf(file.getFileName());
      try {
        if (name.endsWith("_test.go")
            && build.acceptsName(name)
            && header(file).filter(build::accepts).isPresent()) {
          tests.add(file);
        }
      } catch (IllegalArgumentException e) {
        // A malformed constraint is an error of its package already.
      }
    }
    return tests;
  }

  /** The test files of a folder that a target takes, on any platform if it has all. */
  public static List<Path> tests(Path dir, Target target) {
    return target.everyPlatform()
        ? in(dir).stream()
            .filter(
                file ->
                    file.toString().endsWith("_test.go")
                        && header(file)
                            .filter(
                                header ->
                                    !needs(
                                        header, tag -> ownTag(tag) && !target.tags().contains(tag)))
                            .isPresent())
            .toList()
        : tests(dir, BuildContext.assumed(target));
  }

  /**
   * The tags of its authors' own choosing, any one of which would take a file out of a build that
   * has it.
   */
  public static List<String> excludingTags(Path file, Target target) {
    return header(file).stream()
        .flatMap(
            header ->
                tagsOf(header).stream()
                    .filter(
                        tag ->
                            ownTag(tag)
                                && !tag.equals("ignore")
                                && BuildContext.assumed(target).accepts(header)
                                && !BuildContext.assumed(target.withTag(tag)).accepts(header)))
        .toList();
  }

  private static List<String> tagsOf(Header header) {
    String all =
        String.join(" ", header.goBuild().isEmpty() ? header.plusBuild() : header.goBuild());
    return Arrays.stream(all.split("[^\\w.]+")).filter(tag -> !tag.isEmpty()).distinct().toList();
  }

  private static boolean ownTag(String tag) {
    return !BuildContext.KNOWN_OS.contains(tag)
        && !BuildContext.KNOWN_ARCH.contains(tag)
        && !GO_TAG.matcher(tag).matches();
  }
}
