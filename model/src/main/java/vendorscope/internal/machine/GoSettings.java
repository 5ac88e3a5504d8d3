package vendorscope.internal.machine;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.TextFile;

/** The user's Go settings and installations, found without running {@code go}. */
public final class GoSettings {
  /** A word of GOFLAGS. Quotes count only around a whole word, and nothing in them is escaped. */
  private static final Pattern FLAG = Pattern.compile("(['\"])(.*?)\\1|\\S+");

  private final Environment environment;
  private final Toolchains toolchains;
  private final Map<String, String> stored = new HashMap<>();

  public GoSettings(Environment environment) {
    this.environment = environment;
    String file =
        environment.get("GOENV").orElse(environment.configFolder().resolve("go/env").toString());
    if (!file.equals("off")) {
      PathText.setting(file).map(Environment::readVariables).ifPresent(stored::putAll);
    }
    toolchains = new Toolchains(environment, get("GOROOT"), this::get, this::moduleCache);
    toolchains
        .usual()
        .ifPresent(
            go ->
                Environment.readVariables(go.root().resolve("go.env"))
                    .forEach(stored::putIfAbsent));
  }

  public Environment environment() {
    return environment;
  }

  public Toolchains toolchains() {
    return toolchains;
  }

  /** A setting from the variables, the user's env file or GOROOT's go.env, in that order. */
  public Optional<String> get(String name) {
    return environment
        .get(name)
        .or(() -> Optional.ofNullable(stored.get(name)))
        .filter(value -> !value.isEmpty());
  }

  /**
   * The same, for choosing files: a name such as GOFIPS140=certified gives way to the version that
   * a Go has for it.
   */
  public Optional<String> forBuild(String name, @Nullable Toolchain go) {
    Optional<String> value = get(name);
    if (!name.equals("GOFIPS140") || go == null || !value.orElse("").matches("\\w+")) {
      return value;
    }
    TextFile alias =
        TextFile.read(go.root().resolve("lib/fips140/" + value.orElseThrow() + ".txt"));
    return alias.exists() ? Optional.of(alias.text().strip()) : value;
  }

  /** The last value that GOFLAGS gives to a flag. */
  public Optional<String> flag(String name) {
    Pattern wanted = Pattern.compile("(?s)--?" + name + "(?:=(.*))?");
    return FLAG.matcher(get("GOFLAGS").orElse(""))
        .results()
        .map(word -> word.group(1) == null ? word.group() : word.group(2))
        .map(wanted::matcher)
        .filter(Matcher::matches)
        .map(match -> requireNonNullElse(match.group(1), "true"))
        .reduce((first, second) -> second);
  }

  /**
   * The patterns of the modules that are fetched with no proxy. With one major of a module, all
   * are.
   */
  public List<String> privatePatterns() {
    return patternsOf("GONOPROXY");
  }

  /** The same for the checksum database. */
  public List<String> unsummedPatterns() {
    return patternsOf("GONOSUMDB");
  }

  /** Whether a module is fetched from its own repository, whatever GOPROXY says. */
  public boolean bypassesProxy(String module) {
    return privatePatterns().stream().anyMatch(pattern -> matchesStart(pattern, module));
  }

  /** Whether a module's name has to be kept from public services. */
  public boolean isPrivate(String module) {
    return Stream.of("GOPRIVATE", "GONOPROXY")
        .flatMap(name -> patternsOf(name).stream())
        .anyMatch(pattern -> matchesStart(pattern, module));
  }

  private List<String> patternsOf(String setting) {
    return Stream.of(get(setting).or(() -> get("GOPRIVATE")).orElse("").split(","))
        .map(pattern -> pattern.replaceFirst("/$", ""))
        .filter(pattern -> !pattern.isEmpty())
        .flatMap(
            pattern -> {
              String base = ImportPaths.withoutMajor(pattern);
              return Stream.of(
                  pattern,
                  pattern.startsWith("gopkg.in/") && !base.equals(pattern) ? base + ".v*" : base);
            })
        .distinct()
        .toList();
  }

  /** As Go matches GOPRIVATE: a glob against as many elements of the path as it has itself. */
  private static boolean matchesStart(String glob, String path) {
    String regex =
        Pattern.compile("\\[[^]]+]|\\\\?.")
            .matcher(glob)
            .results()
            .map(MatchResult::group)
            .map(
                part ->
                    switch (part) {
                      case "*" -> "[^/]*";
                      case "?" -> "[^/]";
                      default ->
                          part.length() > 2
                              ? part
                              : Pattern.quote(part.substring(part.length() - 1));
                    })
            .collect(Collectors.joining());
    try {
      return path.matches(regex + "(/.*)?");
    } catch (PatternSyntaxException e) {
      return false;
    }
  }

  public List<Path> gopath() {
    return get("GOPATH")
        .map(Environment::absolutePaths)
        .orElse(List.of(environment.home().resolve("go")));
  }

  public Path moduleCache() {
    Path first = gopath().isEmpty() ? environment.home().resolve("go") : gopath().get(0);
    return get("GOMODCACHE").flatMap(PathText::setting).orElse(first.resolve("pkg/mod"));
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
    return onHost(target)
        && (get("CC").isPresent() || !environment.programs(usualCompiler()).isEmpty());
  }

  /** The C compiler for want of which go turns cgo off, if that is why it does. */
  public Optional<String> absentCompiler(Target target) {
    return get("CGO_ENABLED").isEmpty() && onHost(target) && !cgo(target)
        ? Optional.of(usualCompiler())
        : Optional.empty();
  }

  private static boolean onHost(Target target) {
    return target.goos().equals(Environment.hostOs())
        && target.goarch().equals(Environment.hostArch());
  }

  private static String usualCompiler() {
    return Set.of("darwin", "freebsd", "openbsd").contains(Environment.hostOs()) ? "clang" : "gcc";
  }
}
