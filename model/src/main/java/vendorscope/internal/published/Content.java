package vendorscope.internal.published;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.graph.NewImports;
import vendorscope.internal.source.CompiledFiles;

/**
 * One version of a file.
 *
 * @param file null if that version lacks it
 * @param bytes none if it is absent, or is not to be read
 * @param unread why it was not read
 */
@SuppressWarnings("ArrayRecordComponent")
record Content(@Nullable Path file, byte[] bytes, FileChange.@Nullable Undrawn unread) {
  /** The size above which a file is not drawn. */
  private static final int HUGE = 4 << 20;

  /** The size above which its lines are not even counted. */
  private static final int UNCOUNTED = 32 << 20;

  private static final int BINARY_WITHIN = 8000;
  private static final int HEAD = 8192;
  private static final Pattern GENERATED =
      Pattern.compile("(?m)^\\W{1,4}Code generated .*DO NOT EDIT");
  private static final Pattern PACKAGE = Pattern.compile("(?m)^package\\s");

  /** A link is never followed. */
  static Content of(@Nullable Path file) throws IOException {
    if (file == null) {
      return new Content(null, new byte[0], null);
    }
    BasicFileAttributes attributes =
        Files.readAttributes(file, BasicFileAttributes.class, NOFOLLOW_LINKS);
    if (!attributes.isRegularFile() || attributes.size() > UNCOUNTED) {
      return new Content(
          file,
          new byte[0],
          attributes.isRegularFile() ? FileChange.Undrawn.HUGE : FileChange.Undrawn.LINK);
    }
    byte[] bytes;
    try (InputStream in = new FileInputStream(file.toFile())) {
      bytes = in.readAllBytes();
    }
    for (int i = 0; i < Math.min(bytes.length, BINARY_WITHIN); i++) {
      if (bytes[i] == 0) {
        return new Content(file, new byte[0], FileChange.Undrawn.BINARY);
      }
    }
    return new Content(file, bytes, null);
  }

  /** Whether two files, or two links, hold the same. */
  static boolean same(Path one, Path other) throws IOException {
    BasicFileAttributes first =
        Files.readAttributes(one, BasicFileAttributes.class, NOFOLLOW_LINKS);
    BasicFileAttributes second =
        Files.readAttributes(other, BasicFileAttributes.class, NOFOLLOW_LINKS);
    if (first.isSymbolicLink() && second.isSymbolicLink()) {
      return Files.readSymbolicLink(one).equals(Files.readSymbolicLink(other));
    }
    if (!first.isRegularFile() || !second.isRegularFile() || first.size() != second.size()) {
      return false;
    }
    if (first.size() > HUGE) {
      return Files.mismatch(one, other) < 0;
    }
    try (InputStream a = new FileInputStream(one.toFile());
        InputStream b = new FileInputStream(other.toFile())) {
      return Arrays.equals(a.readAllBytes(), b.readAllBytes());
    }
  }

  Optional<FileChange.Undrawn> undrawn() {
    if (unread != null) {
      return Optional.of(unread);
    }
    if (bytes.length > HUGE) {
      return Optional.of(FileChange.Undrawn.HUGE);
    }
    // Decoding replaces what is malformed.
    String text = new String(bytes, UTF_8);
    boolean valid = text.indexOf(0xfffd) < 0 || Arrays.equals(text.getBytes(UTF_8), bytes);
    return valid ? Optional.empty() : Optional.of(FileChange.Undrawn.NOT_UTF8);
  }

  /** Whether it says so in Go's way, before any package clause. */
  boolean generated() {
    String head = new String(bytes, 0, Math.min(bytes.length, HEAD), ISO_8859_1);
    if (!head.contains("Code generated ")) {
      return false;
    }
    Matcher clause = PACKAGE.matcher(head);
    return GENERATED.matcher(clause.find() ? head.substring(0, clause.start()) : head).find();
  }

  /** Its imports of os/exec, net, unsafe, plugin and cgo, by the offset of each. */
  Map<Integer, String> watchedImports() throws IOException {
    Map<Integer, String> watched = new TreeMap<>();
    if (String.valueOf(file).endsWith(".go")) {
      CompiledFiles.importsIn(bytes)
          .forEach(
              (offset, path) ->
                  NewImports.watched(path).ifPresent(name -> watched.put(offset, name)));
    }
    return watched;
  }

  boolean sameButForEndings(Content other) {
    return unread == null && other.unread == null && withLineFeeds().equals(other.withLineFeeds());
  }

  private String withLineFeeds() {
    return new String(bytes, ISO_8859_1).replace("\r\n", "\n");
  }
}
