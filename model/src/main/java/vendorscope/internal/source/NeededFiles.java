package vendorscope.internal.source;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.TextFile;

/**
 * The files besides Go code that a package needs in order to build: C headers, and what it embeds.
 *
 * @param present those that are there
 */
public record NeededFiles(Set<Path> present, List<Absent> absent) {

  private static final Pattern FLAGS = Pattern.compile("#cgo[^:\\n]*\\bC(?:PP|XX)?FLAGS:(.*)");
  private static final Pattern FOLDER = Pattern.compile("-I\\s*\"?([^\\s\"]+)");
  private static final Pattern DIRECTIVE =
      Pattern.compile("\\s*(?://|/\\*)?\\s*#\\s*(if|endif|include)\\w*\\s*(?:([\"<])([^\">]+))?.*");

  /**
   * One that is not there.
   *
   * @param written as the code names it
   * @param originals what the module's own copy has for it, if that is at hand
   */
  public record Absent(String written, Path file, int line, boolean header, List<Path> originals) {}

  /** {@code original} is the same package before it was vendored. */
  public static NeededFiles of(
      Path dir,
      List<String> goFiles,
      List<String> cgoFiles,
      boolean embeds,
      Optional<Path> original,
      BuildContext build) {
    NeededFiles needed = new NeededFiles(new TreeSet<>(), new ArrayList<>());
    if (embeds) {
      Stream.concat(goFiles.stream(), cgoFiles.stream())
          .forEach(name -> needed.embedded(dir.resolve(name), dir, original));
    }
    if (!cgoFiles.isEmpty()) {
      List<Path> sources = new ArrayList<>(cgoFiles.stream().map(dir::resolve).toList());
      List<String> folders = includeFolders(sources);
      FileTrees.children(dir, "*.{c,cc,cpp,cxx}").stream()
          .filter(
              file ->
                  build.acceptsName(String.valueOf(file.getFileName()))
                      && !FileTrees.head(file, 2048).matches("(?s).*//(go:| \\+)build.*"))
          .forEach(sources::add);
      needed.present.addAll(sources);
      sources.forEach(file -> needed.included(file, dir, folders, original));
    }
    return needed;
  }

  private void embedded(Path file, Path dir, Optional<Path> original) {
    for (Embed embed : Embed.in(file)) {
      Embed.Match match = embed.match(dir);
      present.addAll(match.files());
      if (match.absent()) {
        List<Path> originals = original.map(from -> embed.match(from).files()).orElse(List.of());
        absent.add(new Absent(embed.glob(), file, embed.line(), false, originals));
      }
    }
  }

  /** An include under a condition may never be reached, so only the others count as absent. */
  private void included(Path file, Path dir, List<String> folders, Optional<Path> original) {
    List<String> lines = TextFile.read(file).text().lines().toList();
    int conditions = 0;
    for (int i = 0; i < lines.size() && !lines.get(i).startsWith("import \"C\""); i++) {
      Matcher directive = DIRECTIVE.matcher(lines.get(i));
      boolean commentedOut =
          !file.toString().endsWith(".go") && lines.get(i).strip().startsWith("/");
      if (commentedOut || !directive.matches()) {
        continue;
      }
      conditions +=
          directive.group(1).equals("if") ? 1 : directive.group(1).equals("endif") ? -1 : 0;
      String name = directive.group(3);
      if (directive.group(1).equals("include")
          && name != null
          && name.matches("[\\w.][\\w./+-]*")) {
        List<String> places =
            Stream.concat(Stream.of("."), folders.stream())
                .map(folder -> folder + "/" + name)
                .toList();
        List<Path> here = existing(dir, places);
        present.addAll(here);
        List<Path> there = original.map(from -> existing(from, places)).orElse(List.of());
        // Without the original, only a folder that is named and absent tells it from a system
        // header.
        boolean guessed =
            original.isEmpty()
                && directive.group(2).equals("\"")
                && folders.stream()
                    .anyMatch(folder -> !Files.isDirectory(PathText.place(dir, folder)))
                && !Files.exists(PathText.place(Path.of("/usr/include"), name));
        if (here.isEmpty() && conditions == 0 && (!there.isEmpty() || guessed)) {
          absent.add(new Absent(name, file, i + 1, true, there.stream().limit(1).toList()));
        }
      }
    }
  }

  private static List<Path> existing(Path dir, List<String> places) {
    return places.stream()
        .map(place -> PathText.place(dir, place).normalize())
        .filter(Files::isRegularFile)
        .toList();
  }

  /**
   * The folders in which the {@code #cgo} lines of some files have headers looked for, from the
   * package's own.
   */
  static List<String> includeFolders(List<Path> cgoFiles) {
    return cgoFiles.stream()
        .flatMap(file -> FLAGS.matcher(TextFile.read(file).text()).results())
        .flatMap(flags -> FOLDER.matcher(flags.group(1)).results())
        .map(folder -> folder.group(1).replace("${SRCDIR}", "."))
        .filter(folder -> !folder.startsWith("/") && folder.matches("[\\w./+-]+"))
        .distinct()
        .toList();
  }
}
