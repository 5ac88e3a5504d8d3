package vendorscope.internal.published;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A file that differs between two versions of a dependency.
 *
 * @param path from the dependency's folder, with slashes
 * @param before null if the file is new
 * @param after null if it has gone
 * @param inBuild whether the build compiles or embeds it, before or after
 * @param imports those of os/exec, net, unsafe, plugin and cgo that it has newly
 * @param undrawn why it is only named, if it is
 */
public record FileChange(
    String path,
    @Nullable Path before,
    @Nullable Path after,
    boolean inBuild,
    int added,
    int removed,
    boolean generated,
    List<String> imports,
    @Nullable Undrawn undrawn) {
  /** Why the lines of a file are not shown. */
  public enum Undrawn {
    HUGE("huge"),
    BINARY("binary"),
    NOT_UTF8("not UTF-8"),
    LINK("link");

    private final String words;

    Undrawn(String words) {
      this.words = words;
    }

    public String words() {
      return words;
    }
  }

  /** Empty if the two are the same, or both are absent. */
  static Optional<FileChange> between(
      String path, @Nullable Path before, @Nullable Path after, boolean inBuild)
      throws IOException {
    if (before == null ? after == null : after != null && Content.same(before, after)) {
      return Optional.empty();
    }
    Content old = Content.of(before);
    Content next = Content.of(after);
    boolean counted = old.unread() == null && next.unread() == null;
    LineDiff diff =
        new LineDiff(
            new Text(counted ? old.bytes() : new byte[0]),
            new Text(counted ? next.bytes() : new byte[0]));
    return Optional.of(
        new FileChange(
            path,
            before,
            after,
            inBuild,
            diff.addedLines(),
            diff.removedLines(),
            (after == null ? old : next).generated(),
            gained(old, next).values().stream().distinct().toList(),
            next.undrawn().or(old::undrawn).orElse(null)));
  }

  public static long linesIn(List<FileChange> files) {
    return files.stream().mapToLong(FileChange::lines).sum();
  }

  /** What is worth knowing before the file is read, such as "generated" or "binary". */
  public List<String> marks() {
    List<String> marks = new ArrayList<>();
    if (before == null || after == null) {
      marks.add(before == null ? "new" : "deleted");
    }
    if (generated) {
      marks.add("generated");
    }
    if (undrawn != null) {
      marks.add(undrawn.words());
    }
    return marks;
  }

  public long lines() {
    return (long) added + removed;
  }

  /** The path, safe to show. */
  public String name() {
    return Invisible.shown(path).replace("\t", "\\t");
  }

  /** Reads both files again. There are no lines for a file that is {@link #undrawn}. */
  public List<DiffLine> diff() throws IOException {
    if (undrawn != null) {
      return List.of();
    }
    Content old = Content.of(before);
    Content next = Content.of(after);
    Text text = new Text(next.bytes());
    Map<Integer, List<String>> marked = new HashMap<>();
    gained(old, next)
        .forEach(
            (offset, name) ->
                marked.computeIfAbsent(text.lineAt(offset), line -> new ArrayList<>()).add(name));
    return Hunks.of(new Text(old.bytes()), text, marked);
  }

  private static Map<Integer, String> gained(Content old, Content next) throws IOException {
    Map<Integer, String> gained = next.watchedImports();
    if (!gained.isEmpty()) {
      gained.values().removeAll(old.watchedImports().values());
    }
    return gained;
  }

  /** Why its {@link #diff} has no lines, if it has none. */
  public Optional<String> unshown() {
    if (undrawn != null) {
      return Optional.of(
          "This file is "
              + (undrawn == Undrawn.LINK ? "a " : "")
              + undrawn.words()
              + ", so it is not shown.");
    }
    return lines() == 0 ? Optional.of("This file is empty.") : Optional.empty();
  }
}
