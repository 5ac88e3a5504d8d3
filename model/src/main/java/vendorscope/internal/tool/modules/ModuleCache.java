package vendorscope.internal.tool.modules;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Hashes;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.TextFile;

/** The go command's cache of downloaded modules, which is only ever read here. */
public final class ModuleCache {
  private final Path root;

  /** Those that have been found. A version's go.mod never changes, and a plan asks many times. */
  private final Map<ModuleVersion, String> goMods = new ConcurrentHashMap<>();

  public ModuleCache(Path root) {
    this.root = root;
  }

  /** A module's code, if it has been unpacked completely. */
  public Optional<Path> code(ModuleVersion module) {
    Path dir = PathText.place(root, escape(module.path()) + "@" + escape(module.version()));
    boolean whole =
        Files.isDirectory(dir)
            && Files.exists(download(module, ".ziphash"))
            && !Files.exists(download(module, ".partial"));
    return whole ? Optional.of(dir) : Optional.empty();
  }

  /** Where a module's go.mod is kept, which is often all that was downloaded. */
  public Path goMod(ModuleVersion module) {
    return download(module, ".mod");
  }

  /** The text of a module's go.mod, if that has been downloaded. */
  Optional<String> goModText(ModuleVersion module) {
    return Optional.ofNullable(
        goMods.computeIfAbsent(
            module,
            key -> {
              TextFile file = TextFile.read(goMod(key));
              return file.exists() ? file.text() : null;
            }));
  }

  /** The go line of a module whose go.mod has been downloaded, or "". */
  public String goLine(ModuleVersion module) {
    Matcher line = Pattern.compile("(?m)^go\\s+(\\S+)").matcher(goModText(module).orElse(""));
    return line.find() ? line.group(1) : "";
  }

  /** The requirements of a module whose go.mod has been downloaded and can be read; else none. */
  public List<ModuleVersion> requires(ModuleVersion module) {
    return read(module).stream()
        .flatMap(file -> file.requires().stream())
        .map(ModFile.Require::module)
        .toList();
  }

  /**
   * What a module's own go.mod puts in the place of another, unless that is a folder. Its users do
   * not get that.
   */
  public Optional<ModuleVersion> replacementIn(ModuleVersion module, String other) {
    try {
      return goModText(module)
          .map(text -> new ModFile(goMod(module), text, ModFile.Kind.MAIN))
          .stream()
          .flatMap(file -> file.replaces(other).stream())
          .map(ModFile.Replace::to)
          .filter(ModuleVersion::versioned)
          .findFirst();
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /** The path that a downloaded go.mod declares, if that is not the one it was asked for by. */
  public Optional<String> movedTo(ModuleVersion module) {
    if (goModText(module).orElse("").startsWith("module " + module.path() + "\n")) {
      return Optional.empty();
    }
    return read(module)
        .map(ModFile::module)
        .filter(path -> !path.equals(module.path()) && ImportPaths.wellFormed(path));
  }

  private Optional<ModFile> read(ModuleVersion module) {
    try {
      return goModText(module)
          .map(text -> new ModFile(goMod(module), text, ModFile.Kind.DEPENDENCY));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /**
   * Whether a version's download has Go files in a package's folder. The unpacked copy may have
   * lost them.
   */
  public boolean downloadHas(ModuleVersion module, String packagePath) {
    String folder =
        ImportPaths.join(
            module.path() + "@" + module.version(), ImportPaths.below(packagePath, module.path()));
    try (ZipFile zip = new ZipFile(download(module, ".zip").toFile())) {
      return zip.stream()
          .map(ZipEntry::getName)
          .anyMatch(name -> name.endsWith(".go") && ImportPaths.parent(name).equals(folder));
    } catch (IOException e) {
      return false;
    }
  }

  /** The checksum that go took of a module's code as it downloaded that. */
  public Optional<String> hashOfCode(ModuleVersion module) {
    return Optional.of(TextFile.read(download(module, ".ziphash")).text().strip())
        .filter(hash -> hash.startsWith("h1:"));
  }

  /** The checksum of a downloaded go.mod, as go.sum writes it. */
  public Optional<String> hashOfGoMod(ModuleVersion module) {
    return Optional.of(TextFile.read(goMod(module)))
        .filter(file -> file.exists() && file.charset().equals(UTF_8) && !file.marked())
        .map(file -> Hashes.sha256(Hashes.sha256(file.text()) + "  go.mod\n"))
        .map(hex -> "h1:" + Base64.getEncoder().encodeToString(HexFormat.of().parseHex(hex)));
  }

  /** The versions of a module whose code has been downloaded. */
  public List<String> versionsOf(String path) {
    return FileTrees.children(
            PathText.place(root, "cache/download/" + escape(path) + "/@v"), "*.ziphash")
        .stream()
        .map(file -> String.valueOf(file.getFileName()).replace(".ziphash", ""))
        .toList();
  }

  private Path download(ModuleVersion module, String suffix) {
    return PathText.place(
        root,
        "cache/download/" + escape(module.path()) + "/@v/" + escape(module.version()) + suffix);
  }

  /** Writes each capital as "!" and its lower case, for disks that ignore case. */
  public static String escape(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    return lower.equals(text) ? text : text.replaceAll("[A-Z]", "!$0").toLowerCase(Locale.ROOT);
  }
}
