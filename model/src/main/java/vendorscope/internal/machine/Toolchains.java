package vendorscope.internal.machine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.Versions;

/**
 * The releases of Go that are on this disk, found without running any, and Go's rules for choosing
 * among them.
 */
public final class Toolchains {
  /**
   * Where version managers and installers put Go. A program that starts from a desktop menu has
   * none of them on PATH.
   */
  private static final List<String> BELOW_HOME =
      List.of(
          "sdk",
          ".local/share/mise/installs/go",
          ".asdf/installs/golang",
          ".goenv/versions",
          ".gvm/gos");

  private static final Comparator<Toolchain> OLDEST_FIRST =
      (a, b) -> Versions.compareGo(a.version(), b.version());

  private final Environment environment;
  private final Function<String, Optional<String>> setting;
  private final Supplier<Path> moduleCache;
  private final List<Toolchain> installed;

  Toolchains(
      Environment environment,
      Optional<String> goRoot,
      Function<String, Optional<String>> setting,
      Supplier<Path> moduleCache) {
    this.environment = environment;
    this.setting = setting;
    this.moduleCache = moduleCache;
    List<Path> roots = new ArrayList<>();
    goRoot
        .flatMap(PathText::setting)
        .ifPresent(root -> roots.add(root.toAbsolutePath().normalize()));
    environment.programs("go").forEach(program -> roots.add(Toolchain.rootOf(program)));
    roots.addAll(environment.goFolders());
    Stream.of(".local/go", ".nix-profile/share/go", ".go")
        .map(environment.home()::resolve)
        .forEach(roots::add);
    installed = roots.stream().distinct().flatMap(root -> Toolchain.at(root).stream()).toList();
  }

  /** That of GOROOT, of PATH or of a usual folder; else the newest that a version manager holds. */
  public Optional<Toolchain> usual() {
    return installed.stream().findFirst().or(() -> managed().max(OLDEST_FIRST));
  }

  /**
   * The one whose standard library a project is read with: the one that go would switch to, else
   * one that supports the go line, else the usual one.
   *
   * @param toolchainLine "" if there is none
   */
  public Optional<Toolchain> forReading(String goLine, String toolchainLine) {
    Optional<Toolchain> usual = usual();
    if (usual.isEmpty()) {
      return oldestFor(goLine);
    }
    String wanted = wanted(usual.get().version(), goLine, toolchainLine);
    return release(wanted)
        .filter(found -> found.supports(goLine))
        .or(() -> usual.filter(found -> found.supports(goLine)))
        .or(() -> oldestFor(goLine))
        .or(() -> usual);
  }

  /**
   * The release that a go command of release {@code own} would run, by GOTOOLCHAIN and a project's
   * lines.
   */
  public String wanted(String own, String goLine, String toolchainLine) {
    String wanted = releaseIn(rule().split("\\+")[0]).orElse(own);
    if (switches() && !toolchainLine.equals("default")) {
      for (String line : List.of(releaseIn(toolchainLine).orElse(goLine), goLine)) {
        if (Versions.compareGo(line, wanted) > 0) {
          wanted = firstRelease(line);
        }
      }
    }
    return wanted;
  }

  /** The one that a go command would run for a project's lines, if it is on this disk. */
  public Optional<Toolchain> running(String goLine, String toolchainLine) {
    return usual().flatMap(own -> release(wanted(own.version(), goLine, toolchainLine)));
  }

  /** Whether GOTOOLCHAIN lets go download the release that it wants. */
  public boolean mayDownload() {
    return !rule().endsWith("path");
  }

  /** Whether go may download a release, or finds it on PATH. */
  public boolean mayObtain(String release) {
    return mayDownload() || !environment.programs("go" + release).isEmpty();
  }

  /** Whether GOTOOLCHAIN lets go move on to a newer release. */
  public boolean switches() {
    return rule().matches("(.*\\+)?(auto|path)");
  }

  public Optional<Toolchain> release(String version) {
    return installed.stream()
        .filter(each -> each.version().equals(version))
        .findFirst()
        .or(() -> others().filter(each -> each.version().equals(version)).findFirst());
  }

  public Optional<Toolchain> oldestFor(String goLine) {
    return Stream.concat(installed.stream(), others())
        .filter(each -> each.supports(goLine))
        .min(OLDEST_FIRST);
  }

  /** The first release that supports a go line: 1.27.0 for 1.27. */
  public static String firstRelease(String goLine) {
    return goLine.matches("\\d+\\.\\d+") ? goLine + ".0" : goLine;
  }

  /** The value of GOTOOLCHAIN. */
  public String rule() {
    return setting.apply("GOTOOLCHAIN").orElse("auto");
  }

  /** The 1.24.0 of go1.24.0 or go1.24.0-custom. */
  private static Optional<String> releaseIn(String name) {
    String release = name.replaceFirst("^go([^-]*).*", "$1");
    return Versions.goRelease(release) ? Optional.of(release) : Optional.empty();
  }

  private Stream<Toolchain> others() {
    return Stream.concat(
        managed(),
        FileTrees.children(
                moduleCache.get().resolve("golang.org"),
                "toolchain@*." + Environment.hostOs() + "-" + Environment.hostArch())
            .stream()
            .flatMap(root -> Toolchain.at(root).stream()));
  }

  private Stream<Toolchain> managed() {
    return BELOW_HOME.stream()
        .flatMap(folder -> FileTrees.children(environment.home().resolve(folder), "*").stream())
        .flatMap(root -> Toolchain.at(root).or(() -> Toolchain.at(root.resolve("go"))).stream());
  }
}
