package vendorscope.internal.machine;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.Versions;

/** The user's Go settings and installations, found without running {@code go}. */
public final class GoSettings {
  private final Environment environment;
  private final Map<String, String> stored = new HashMap<>();
  private final List<Toolchain> installed;

  public GoSettings(Environment environment) {
    this.environment = environment;
    String file =
        environment.get("GOENV").orElse(environment.configFolder().resolve("go/env").toString());
    if (!file.equals("off")) {
      stored.putAll(Environment.readVariables(Path.of(file)));
    }
    installed = findInstalled();
    if (!installed.isEmpty()) {
      Environment.readVariables(installed.get(0).root().resolve("go.env"))
          .forEach(stored::putIfAbsent);
    }
  }

  public Environment environment() {
    return environment;
  }

  /** A setting from the variables, the user's env file or GOROOT's go.env, in that order. */
  public Optional<String> get(String name) {
    return environment
        .get(name)
        .or(() -> Optional.ofNullable(stored.get(name)))
        .filter(value -> !value.isEmpty());
  }

  /** The last value that GOFLAGS gives to a flag. */
  public Optional<String> flag(String name) {
    Matcher matcher =
        Pattern.compile("(?:^|\\s)--?" + name + "(?:=(\\S*))?(?=\\s|$)")
            .matcher(get("GOFLAGS").orElse(""));
    return matcher
        .results()
        .map(match -> requireNonNullElse(match.group(1), "true"))
        .reduce((first, second) -> second);
  }

  public List<Path> gopath() {
    return get("GOPATH")
        .map(Environment::absolutePaths)
        .orElse(List.of(environment.home().resolve("go")));
  }

  public Path moduleCache() {
    Path first = gopath().isEmpty() ? environment.home().resolve("go") : gopath().get(0);
    return get("GOMODCACHE").map(Path::of).orElse(first.resolve("pkg/mod"));
  }

  public boolean modulesOff() {
    return get("GO111MODULE").orElse("").equals("off");
  }

  /** The build that {@code go} would make here with no flags. */
  public Target defaultTarget() {
    return Target.of(
            get("GOOS").orElse(Environment.hostOs()), get("GOARCH").orElse(Environment.hostArch()))
        .withTags(flag("tags").orElse(""));
  }

  /** Unless it is set, cgo is on only for this platform and with a C compiler at hand. */
  public boolean cgo(Target target) {
    String setting = get("CGO_ENABLED").orElse("");
    if (setting.equals("0") || setting.equals("1")) {
      return setting.equals("1");
    }
    String compiler =
        Set.of("darwin", "freebsd", "openbsd").contains(target.goos()) ? "clang" : "gcc";
    return target.goos().equals(Environment.hostOs())
        && target.goarch().equals(Environment.hostArch())
        && (get("CC").isPresent() || !environment.programs(compiler).isEmpty());
  }

  /**
   * The user's usual Go if it supports a {@code go} line; else the oldest installed or cached one
   * that does; else the usual one after all. Empty if there is no Go.
   */
  public Optional<Toolchain> toolchain(String goLine) {
    Optional<Toolchain> usual = installed.stream().findFirst();
    if (usual.isPresent() && usual.get().supports(goLine)) {
      return usual;
    }
    String cached = "toolchain@*." + Environment.hostOs() + "-" + Environment.hostArch();
    return Stream.of(
            installed,
            within(environment.home().resolve("sdk"), "go*"),
            within(moduleCache().resolve("golang.org"), cached))
        .flatMap(List::stream)
        .filter(toolchain -> toolchain.supports(goLine))
        .min((a, b) -> Versions.compareGo(a.version(), b.version()))
        .or(() -> usual);
  }

  private List<Toolchain> findInstalled() {
    List<Path> roots = new ArrayList<>();
    get("GOROOT").ifPresent(root -> roots.add(Path.of(root).toAbsolutePath().normalize()));
    environment
        .programs("go")
        .forEach(program -> roots.add(FileTrees.real(program).resolve("../..").normalize()));
    roots.addAll(environment.goFolders());
    return roots.stream().distinct().flatMap(root -> Toolchain.at(root).stream()).toList();
  }

  private static List<Toolchain> within(Path folder, String glob) {
    return FileTrees.children(folder, glob).stream()
        .flatMap(root -> Toolchain.at(root).stream())
        .toList();
  }
}
