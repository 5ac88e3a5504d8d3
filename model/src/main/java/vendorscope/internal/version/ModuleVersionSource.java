package vendorscope.internal.version;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.machine.Scratch;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.modules.ModuleCache;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.upstream.CommitLine;
import vendorscope.internal.upstream.GoCommand;
import vendorscope.internal.upstream.ModuleVersions;
import vendorscope.internal.upstream.Release;

/** Gets a module's versions and code through the go command. */
final class ModuleVersionSource implements VersionSource {
  /** Each version's date and go line cost two requests, so only the newest get them. */
  private static final int THOROUGH = 60;

  private static final int QUICK = 3;
  private static final int MAJORS_AT_ONCE = 2;

  private final GoSettings settings;
  private final ModuleVersions go;
  private final ModuleCache cache;

  ModuleVersionSource(Project project, GoSettings settings, Scratch scratch, Progress progress) {
    this.settings = settings;
    go =
        new ModuleVersions(
            new GoCommand(
                settings,
                Workspace.read(project.root(), settings, project.files()).top().go(),
                progress),
            scratch);
    cache = new ModuleCache(settings.moduleCache());
  }

  @Override
  public Listing list(Dependency dependency, boolean thorough) throws IOException {
    String path = dependency.name();
    List<String> all = new ArrayList<>(go.versions(path, true));
    Set<String> offered = Set.copyOf(go.versions(path, false));
    Optional<String> current =
        dependency.source() == null ? Optional.ofNullable(dependency.version()) : Optional.empty();
    List<String> asked =
        Stream.of(
                Stream.of("latest"),
                all.stream().limit(thorough ? THOROUGH : QUICK),
                current.stream())
            .flatMap(each -> each)
            .distinct()
            .toList();
    Map<String, ModuleVersions.Facts> facts = new HashMap<>();
    go.facts(asked.stream().map(version -> path + "@" + version).toList())
        .forEach(each -> facts.put(each.module().version(), each));
    Stream.concat(current.stream(), facts.keySet().stream())
        .filter(version -> !all.contains(version))
        .distinct()
        .toList()
        .forEach(all::add);
    List<Listing.Entry> entries =
        all.stream()
            .sorted((a, b) -> Versions.compare(b, a))
            .map(
                version -> {
                  Optional<ModuleVersions.Facts> known = Optional.ofNullable(facts.get(version));
                  boolean retracted =
                      !offered.contains(version)
                          && Versions.pseudoRevision(version).isEmpty()
                          && !Optional.of(version).equals(current);
                  return new Listing.Entry(
                      new Release(
                          version, false, null, known.map(ModuleVersions.Facts::time).orElse(null)),
                      known
                          .map(ModuleVersions.Facts::retracted)
                          .filter(reason -> !reason.isEmpty())
                          .orElse(retracted && known.isEmpty() ? "retracted by its author" : ""),
                      goLine(path, version));
                })
            .toList();
    return new Listing(
        entries,
        majors(path, all),
        facts.values().stream()
            .map(ModuleVersions.Facts::deprecated)
            .max(Comparator.naturalOrder())
            .orElse(""),
        Instant.now(),
        Listing.Freshness.CURRENT,
        "");
  }

  @Override
  public boolean local(Dependency dependency) {
    return settings.get("GOPROXY").orElse("").startsWith("file://");
  }

  @Override
  public Path code(Dependency dependency, String version) throws IOException {
    ModuleVersion named = new ModuleVersion(dependency.name(), version);
    ModuleVersion module =
        cache.code(named).isPresent() ? named : go.resolve(dependency.name(), version);
    if (cache.code(module).isEmpty()) {
      go.download(module);
    }
    return cache
        .code(module)
        .orElseThrow(() -> new ChangeException(module + " did not arrive in the module cache."));
  }

  @Override
  public List<CommitLine> commits(Dependency dependency, String from, String to) {
    throw new ChangeException("A module proxy has versions, but no commits.");
  }

  @Override
  public void close() {}

  private String goLine(String path, String version) {
    Matcher line =
        Pattern.compile("(?m)^go\\s+(\\S+)")
            .matcher(TextFile.read(cache.goMod(new ModuleVersion(path, version))).text());
    return line.find() ? line.group(1) : "";
  }

  /**
   * A major may have been skipped, or have come before the library was a module, so the search goes
   * a little past a gap.
   */
  private List<String> majors(String path, List<String> versions) throws IOException {
    String base = ImportPaths.withoutMajor(path);
    String joint = path.startsWith("gopkg.in/") ? ".v" : "/v";
    String suffix = path.substring(base.length()).replaceAll("\\D", "");
    int own = suffix.isEmpty() ? 1 : Integer.parseInt(suffix);
    int limit =
        versions.stream()
            .filter(version -> version.matches("v\\d{1,2}\\..*"))
            .mapToInt(version -> Integer.parseInt(version.substring(1, version.indexOf('.'))))
            .max()
            .orElse(own);
    List<String> found = new ArrayList<>();
    int next = Math.max(own + 1, limit);
    for (int end = Math.max(own, limit) + MAJORS_AT_ONCE; next <= end; ) {
      List<ModuleVersions.Facts> batch =
          go.facts(
              IntStream.rangeClosed(next, end)
                  .mapToObj(major -> base + joint + major + "@latest")
                  .toList());
      batch.forEach(each -> found.add(each.module().path() + "@" + each.module().version()));
      next = end + 1;
      end += batch.isEmpty() ? 0 : MAJORS_AT_ONCE;
    }
    return found;
  }
}
