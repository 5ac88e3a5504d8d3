package vendorscope.internal.published;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;

/**
 * The part of a dependency's own changelog that lies between two versions.
 *
 * @param files the changelogs that its source has
 * @param undone whether the move is a downgrade, which takes these changes away
 */
public record Changelog(List<String> files, List<Part> parts, boolean undone) {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(change[-_]?log|changes|history|news|release[-_]?notes|releases)([-_]v?\\d[\\d.x]*)?(\\.(md|markdown|txt|rst|adoc|org))?");
  private static final Pattern README = Pattern.compile("(?i)readme(\\.(md|markdown))?");
  private static final int HEAD = 8 << 20;

  /** What one file says, as plain text with what cannot be seen spelled out. */
  public record Part(String file, List<String> lines) {}

  /**
   * The versions above {@code low}, up to {@code high}. With no {@code low}, only {@code high}
   * itself.
   */
  private record Range(@Nullable String low, String high) {
    boolean has(ReleaseNotes.Entry entry) {
      String major = high.replaceFirst("^v?(\\d+).*", "$1.");
      Optional<String> version =
          entry.versions().stream().min(Comparator.comparing(each -> !each.startsWith(major)));
      return version
          .filter(
              each ->
                  low == null
                      ? Versions.compare(each, high) == 0
                      : Versions.compare(each, low) > 0 && Versions.compare(each, high) <= 0)
          .isPresent();
    }
  }

  static Changelog between(Side before, Side after) {
    boolean related =
        before.exists()
            && ImportPaths.withoutMajor(before.name())
                .equals(ImportPaths.withoutMajor(after.name()));
    String from = related ? numbered(before.version()) : null;
    String to = numbered(after.version());
    boolean undone =
        !after.exists() || (from != null && to != null && Versions.compare(from, to) > 0);
    Side newer = undone ? before : after;
    Path top = newer.top().orElse(null);
    if (top == null) {
      return new Changelog(List.of(), List.of(), false);
    }
    List<String> files = filesIn(top);
    if (!after.exists()) {
      return new Changelog(files, List.of(), false);
    }
    Path older = related ? (undone ? after : before).top().orElse(null) : null;
    Range range =
        to == null || (related && from == null)
            ? null
            : undone ? new Range(to, requireNonNull(from)) : new Range(from, to);
    List<Part> parts = new ArrayList<>();
    for (String file : files) {
      List<String> lines = partOf(read(top, file), range, older == null ? null : read(older, file));
      if (!lines.isEmpty()) {
        parts.add(new Part(Invisible.shown(file), lines));
      }
    }
    return new Changelog(files, parts, undone);
  }

  /** Why there is nothing to show, or how to read what there is; else empty. */
  public Optional<String> remark() {
    if (files.isEmpty()) {
      return Optional.of("Its source has no changelog.");
    }
    if (parts.isEmpty()) {
      return Optional.of(
          Invisible.shown(Words.some(files))
              + (files.size() == 1 ? " has" : " have")
              + " no entry for this change.");
    }
    return undone ? Optional.of("The downgrade takes these changes away.") : Optional.empty();
  }

  private static @Nullable String numbered(@Nullable String version) {
    return version != null && Versions.semantic(version) && version.contains(".") ? version : null;
  }

  private static List<String> filesIn(Path top) {
    List<String> found = new ArrayList<>();
    for (String folder : List.of("", "doc/", "docs/", "CHANGELOG/")) {
      if (found.isEmpty()
          && (folder.isEmpty() || Files.isDirectory(top.resolve(folder), NOFOLLOW_LINKS))) {
        FileTrees.names(top.resolve(folder)).stream()
            .filter(NAME.asMatchPredicate())
            .map(name -> folder + name)
            .filter(file -> !read(top, file).isEmpty())
            .sorted()
            .forEach(found::add);
      }
    }
    if (found.isEmpty()) {
      FileTrees.names(top).stream()
          .filter(README.asMatchPredicate())
          .filter(file -> !ReleaseNotes.of(read(top, file)).isEmpty())
          .forEach(found::add);
    }
    return found;
  }

  /** No lines for a link or a binary file. */
  private static List<String> read(Path top, String file) {
    Path path = top.resolve(file);
    boolean linked =
        FileTrees.upwards(path)
            .takeWhile(step -> !step.equals(top))
            .anyMatch(Files::isSymbolicLink);
    String text = linked ? "" : FileTrees.head(path, HEAD);
    List<String> lines = text.indexOf(0) >= 0 ? List.of() : text.lines().toList();
    return README.matcher(file).matches() ? ReleaseNotes.sectionOf(lines) : lines;
  }

  /**
   * Where version numbers do not tell, as between two commits, the part is what the file has
   * gained.
   */
  private static List<String> partOf(
      List<String> lines, @Nullable Range range, @Nullable List<String> older) {
    List<String> part = new ArrayList<>();
    boolean comparable = older != null && !older.isEmpty();
    if (range != null && !(comparable && Versions.pseudoRevision(range.high()).isPresent())) {
      ReleaseNotes.of(lines).stream()
          .filter(range::has)
          .forEach(entry -> part.addAll(entry.lines()));
    }
    if (part.isEmpty() && older != null && (comparable || range == null)) {
      LineDiff diff = new LineDiff(textOf(older), textOf(lines));
      IntStream.range(0, lines.size()).filter(diff::added).mapToObj(lines::get).forEach(part::add);
    }
    String text = String.join("\n", part).replaceAll("\n{3,}", "\n\n");
    return text.stripTrailing().lines().dropWhile(String::isBlank).map(Invisible::shown).toList();
  }

  private static Text textOf(List<String> lines) {
    return new Text((String.join("\n", lines) + "\n").getBytes(UTF_8));
  }
}
