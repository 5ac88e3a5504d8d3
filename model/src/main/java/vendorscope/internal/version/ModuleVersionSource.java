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
import java.util.stream.Stream;
import vendorscope.internal.change.terms.NewerModuleVersions;
import vendorscope.internal.change.terms.NewerVersions;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.machine.Scratch;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.modules.ModuleCache;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.upstream.CommitLine;
import vendorscope.internal.upstream.GoFinder;
import vendorscope.internal.upstream.ModuleVersions;
import vendorscope.internal.upstream.Release;

/** Gets a module's versions and code through the go command. */
final class ModuleVersionSource implements VersionSource {
  /** Each version's date and go line cost two requests, so only the newest get them. */
  private static final int THOROUGH = 60;

  private static final int QUICK = 3;

  private final GoSettings settings;
  private final ModuleVersions go;
  private final NewerMajors majors;
  private final ModuleCache cache;
  private final Scratch scratch;
  private final Progress progress;

  ModuleVersionSource(Project project, GoSettings settings, Scratch scratch, Progress progress) {
    this.settings = settings;
    this.scratch = scratch;
    this.progress = progress;
    GoFinder finder = new GoFinder(settings, project.root(), progress);
    go = new ModuleVersions(finder.command(), scratch);
    majors =
        new NewerMajors(
            settings,
            go,
            finder.command().throughProxies().map(command -> new ModuleVersions(command, scratch)));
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
                      cache.goLine(new ModuleVersion(path, version)),
                      cache.movedTo(new ModuleVersion(path, version)).orElse(""));
                })
            .toList();
    String deprecated =
        facts.values().stream()
            .map(ModuleVersions.Facts::deprecated)
            .max(Comparator.naturalOrder())
            .orElse("");
    try {
      return new Listing(
          entries, majors.of(path, all), deprecated, Instant.now(), Listing.Freshness.CURRENT, "");
    } catch (ChangeException e) {
      return new Listing(
          entries,
          List.of(),
          deprecated,
          Instant.now(),
          Listing.Freshness.PARTIAL,
          "Whether there is a newer major could not be looked up. " + e.getMessage());
    }
  }

  @Override
  public NewerVersions newerVersions(Project part, Terms terms) {
    return new NewerModuleVersions(part, terms, settings, scratch, progress);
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
}
