package vendorscope.internal.tool.modules;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Versions;
import vendorscope.internal.text.Lines;

/**
 * A pin without a replace: {@code // pinned at v1.8.0: the reason} at the end of a require line. It
 * follows any other comment after a semicolon, which is also how go puts {@code indirect} before
 * it.
 *
 * @param reason "" if there is none
 */
public record PinComment(String version, String reason) {
  private static final Pattern PIN =
      Pattern.compile("(?:^|;\\s*)pinned at (v[\\w.+-]+)(?::\\s*(.*)|(?=;)|$)");

  /** A pin and the line that it stands on. */
  public record Placed(PinComment pin, ModFile file, ModFile.Require require) {
    public String path() {
      return require.module().path();
    }

    /** Whether its line, or the version that the build selects, is no longer the pinned one. */
    public boolean moved(String selected) {
      return !pin.holds(selected) || !pin.holds(require.module().version());
    }

    /** Where it has been moved to. With vendor/ the build can lag behind its require line. */
    public String movedTo(String selected) {
      return pin.holds(selected) ? require.module().version() : selected;
    }
  }

  /** Those of every member of a build. */
  public static List<Placed> allIn(Workspace build) {
    return build.members().stream().flatMap(member -> allIn(member).stream()).toList();
  }

  public static List<Placed> allIn(ModFile file) {
    return file.requires().stream().flatMap(require -> on(file, require).stream()).toList();
  }

  /** The pin of a module in a file. */
  public static Optional<PinComment> of(ModFile file, String path) {
    return placed(file, path).map(Placed::pin);
  }

  /** By path, what the members of a build say. Of two pins of one module, the first. */
  public static Map<String, Dependency.Pin> byPath(Workspace build) {
    Map<String, Dependency.Pin> pins = new HashMap<>();
    for (Placed each : allIn(build)) {
      String reason = each.pin().reason();
      pins.putIfAbsent(
          each.path(),
          new Dependency.Pin(reason.isEmpty() ? null : reason, null, each.pin().version()));
    }
    return pins;
  }

  public boolean holds(String other) {
    return Versions.compare(version, other) == 0;
  }

  /** Such as "pinned at v1.8.0: 1.9 changes the help text". */
  @Override
  public String toString() {
    return "pinned at " + version + (reason.isEmpty() ? "" : ": " + reason);
  }

  /** The same, to end a sentence with. */
  public String sentence() {
    return this + (reason.matches(".*[.!?]") ? "" : ".");
  }

  /** Writes it on the require line of a module, in place of any other pin. */
  public ModFile writtenTo(ModFile file, String path) {
    if (of(file, path).equals(Optional.of(this))) {
      return file;
    }
    ModFile bare = erased(file, path);
    ModLine line = bare.require(path).orElseThrow().line();
    int end = commentEnd(bare, line);
    return bare.withText(
        Lines.splice(bare.text(), end, end, (end == line.end() ? " // " : "; ") + this));
  }

  /** Takes the pin of a module out, and leaves the line as it was before. */
  public static ModFile erased(ModFile file, String path) {
    ModLine line = placed(file, path).map(found -> found.require().line()).orElse(null);
    if (line == null) {
      return file;
    }
    Matcher pin = find(line).orElseThrow();
    String comment = line.comment();
    int end = commentEnd(file, line);
    int start = end - comment.length();
    String rest = comment.substring(pin.end());
    String text;
    if (pin.group().startsWith(";")) {
      text = Lines.splice(file.text(), start + pin.start(), start + pin.end(), "");
    } else if (rest.isEmpty()) {
      text = Lines.splice(file.text(), line.end(), end, "");
    } else {
      text = Lines.splice(file.text(), start, end, rest.substring(1).strip());
    }
    return erased(file.withText(text), path);
  }

  /** A comment, with any pin in it apart from what comes before. */
  static Stream<String> parts(String comment) {
    Matcher pin = PIN.matcher(comment);
    return pin.find()
        ? Stream.of(
            comment.substring(0, pin.start()),
            comment.substring(pin.start()).replaceFirst("^;\\s*", ""))
        : Stream.of(comment);
  }

  private static Optional<Placed> placed(ModFile file, String path) {
    return file.requires().stream()
        .filter(require -> require.module().path().equals(path))
        .flatMap(require -> on(file, require).stream())
        .findFirst();
  }

  private static Optional<Placed> on(ModFile file, ModFile.Require require) {
    return find(require.line())
        .map(
            found ->
                new Placed(
                    new PinComment(found.group(1), requireNonNullElse(found.group(2), "")),
                    file,
                    require));
  }

  private static Optional<Matcher> find(ModLine line) {
    Matcher matcher = PIN.matcher(line.comment());
    return matcher.find() && Versions.semantic(matcher.group(1))
        ? Optional.of(matcher)
        : Optional.empty();
  }

  /** Where a line ends, before any spaces. */
  private static int commentEnd(ModFile file, ModLine line) {
    String text = file.text();
    return line.end()
        + text.substring(line.end(), Lines.end(text, line.end())).stripTrailing().length();
  }
}
