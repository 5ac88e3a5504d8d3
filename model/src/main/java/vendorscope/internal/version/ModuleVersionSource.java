package vendorscope.internal.version;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  /** A module's tagged versions, the highest first: all, and those that are not retracted. */
  private record Tags(Dependency dependency, List<String> all, List<String> offered) {
    Optional<String> current() {
      return dependency.source() == null
          ? Optional.ofNullable(dependency.version())
          : Optional.empty();
    }

    /** The versions whose date and go.mod are worth asking for. */
    List<String> queries(boolean thorough) {
      return Stream.of(
              Stream.of("latest"),
              all.stream().limit(thorough ? THOROUGH : QUICK),
              current().stream())
          .flatMap(each -> each)
          .distinct()
          .map(version -> dependency.name() + "@" + version)
          .toList();
    }
  }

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
    go = new ModuleVersions(finder.command().withManyRequests(), scratch);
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
    Tags tags = new Tags(dependency, go.versions(path, true), go.versions(path, false));
    return listing(tags, go.facts(tags.queries(thorough)), Map.of());
  }

  @Override
  public Optional<String> retraction(Dependency dependency, String version) throws IOException {
    return go.facts(List.of(dependency.name() + "@" + ModuleVersions.query(version))).stream()
        .map(ModuleVersions.Facts::retracted)
        .filter(reason -> !reason.isEmpty())
        .findFirst();
  }

  @Override
  public Map<String, Listing> listTogether(List<Dependency> dependencies, boolean thorough)
      throws IOException {
    List<String> paths = dependencies.stream().map(Dependency::name).toList();
    Map<String, List<String>> all = go.versions(paths, true);
    Map<String, List<String>> offered =
        all.isEmpty() ? Map.of() : go.versions(List.copyOf(all.keySet()), false);
    List<Tags> answered = new ArrayList<>();
    for (Dependency each : dependencies) {
      List<String> some = offered.get(each.name());
      if (some != null) {
        answered.add(new Tags(each, Objects.requireNonNull(all.get(each.name())), some));
      }
    }
    if (answered.isEmpty()) {
      return Map.of();
    }
    List<ModuleVersions.Facts> facts =
        go.facts(answered.stream().flatMap(tags -> tags.queries(thorough).stream()).toList());
    Map<String, ModuleVersions.Answer> ahead = majors.askAhead(all);
    Map<String, Listing> listings = new HashMap<>();
    for (Tags tags : answered) {
      listings.put(tags.dependency().name(), listing(tags, facts, ahead));
    }
    return listings;
  }

  private Listing listing(
      Tags tags, List<ModuleVersions.Facts> found, Map<String, ModuleVersions.Answer> ahead)
      throws IOException {
    String path = tags.dependency().name();
    List<String> all = new ArrayList<>(tags.all());
    Set<String> offered = Set.copyOf(tags.offered());
    Optional<String> current = tags.current();
    Map<String, ModuleVersions.Facts> facts = new HashMap<>();
    found.stream()
        .filter(each -> each.module().path().equals(path))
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
          entries,
          majors.of(path, all, ahead),
          deprecated,
          Instant.now(),
          Listing.Freshness.CURRENT,
          "");
    } catch (ChangeException e) {
      return new Listing(
          entries,
          List.of(),
          deprecated,
          Instant.now(),
          Listing.Freshness.PARTIAL,
          "Whether there is a newer major version could not be looked up. " + e.getMessage());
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
    throw new ChangeException(
        "Commits cannot be listed for a module, because a module proxy does not serve its"
            + " history.");
  }

  @Override
  public void close() {}
}
