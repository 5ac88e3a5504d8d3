package vendorscope.internal.change.terms;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.machine.Scratch;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.modules.BuildList;
import vendorscope.internal.tool.modules.ModuleCache;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.upstream.GoFinder;
import vendorscope.internal.upstream.ModuleVersions;

/** The versions of modules, judged with what each would bring into one workspace or lone module. */
public final class NewerModuleVersions implements NewerVersions {
  /** How many versions one run of go is asked about. */
  private static final int BATCH = 12;

  private final Terms terms;
  private final ModuleVersions go;
  private final ModuleCache cache;
  private final Fixing fixing;
  private final String goLine;
  private final List<ModuleVersion> excludes;
  private final Workspace files;
  private final Map<String, String> selected;
  private final Map<String, List<String>> lists = new ConcurrentHashMap<>();
  private final Map<ModuleVersion, Optional<Instant>> dates = new ConcurrentHashMap<>();
  private final Set<ModuleVersion> exempt = ConcurrentHashMap.newKeySet();
  private final GoFinder finder;
  private final Project part;

  /** {@code part} is one workspace or lone module. */
  public NewerModuleVersions(
      Project part, Terms terms, GoSettings settings, Scratch scratch, Progress progress) {
    this.part = part;
    this.terms = terms;
    finder = new GoFinder(settings, part.root(), progress);
    go = new ModuleVersions(finder.command(), scratch);
    cache = new ModuleCache(settings.moduleCache());
    fixing = new Fixing(part, terms, settings.environment(), progress);
    files = Workspace.read(part.root(), settings, part.files());
    goLine = files.lowestGo();
    excludes =
        files.members().stream().flatMap(member -> member.excludes().stream()).distinct().toList();
    selected = new BuildList(files, cache).selected();
  }

  @Override
  public List<String> newer(Dependency dependency) throws IOException {
    List<String> known = lists.get(dependency.name());
    if (known == null) {
      ModuleVersion current =
          new ModuleVersion(dependency.name(), Objects.requireNonNull(dependency.version()));
      ModuleVersions.Answer top =
          Objects.requireNonNull(go.seenFrom(List.of(current), excludes).upgrades().get(current));
      if (top.failure() != null) {
        throw top.failure();
      }
      known =
          top.version().equals(current.version()) ? List.of() : downFrom(top.version(), current);
      lists.put(dependency.name(), known);
    }
    return known;
  }

  /** A version, and the releases between it and the one in use. */
  private List<String> downFrom(String top, ModuleVersion current) throws IOException {
    List<String> all = new ArrayList<>(List.of(top));
    for (String version : go.versions(current.path(), false)) {
      if (!Versions.prerelease(version)
          && !excludes.contains(new ModuleVersion(current.path(), version))
          && Versions.compare(version, current.version()) > 0
          && Versions.compare(version, top) < 0) {
        all.add(version);
      }
    }
    return List.copyOf(all);
  }

  @Override
  public Optional<String> objection(Dependency dependency, String version) throws IOException {
    String current = Objects.requireNonNull(dependency.version());
    Optional<String> step = terms.againstStep(current, version);
    if (step.isPresent()) {
      return step;
    }
    ModuleVersion module = new ModuleVersion(dependency.name(), version);
    if (!dates.containsKey(module)) {
      List<String> newer = newer(dependency);
      List<ModuleVersion> batch = new ArrayList<>(List.of(module));
      newer.stream()
          .filter(other -> Versions.compare(other, version) < 0)
          .filter(other -> terms.againstStep(current, other).isEmpty())
          .limit(newer.indexOf(version) == 0 ? 0 : BATCH)
          .forEach(other -> batch.add(new ModuleVersion(module.path(), other)));
      lookUp(batch);
    }
    List<ModuleVersion> brought = raisedBy(module);
    Optional<String> pinned = againstPins(withKnockOn(brought));
    if (fixing.test(module.path(), version)) {
      exempt.add(module);
      exempt.addAll(brought);
    }
    Optional<String> own =
        cache
            .movedTo(module)
            .map(path -> "has moved to " + path)
            .or(() -> pinned)
            .or(() -> against(module))
            .or(() -> againstStep(brought));
    if (own.isPresent() || (!terms.keepGo() && terms.minAge().isZero())) {
      return own;
    }
    lookUp(brought);
    // What cannot be looked up is most likely needed by no package. The final check has the last
    // word.
    return brought.stream()
        .filter(need -> dates.getOrDefault(need, Optional.empty()).isPresent())
        .flatMap(need -> against(need).map(why -> "requires " + need + ", which " + why).stream())
        .findFirst();
  }

  private List<ModuleVersion> raisedBy(ModuleVersion module) {
    return cache.requires(module).stream()
        .filter(
            need ->
                Versions.compare(need.version(), selected.getOrDefault(need.path(), "")) > 0
                    && files.replacement(need).isEmpty()
                    && files.member(need.path()).isEmpty())
        .toList();
  }

  /** Adds what those of them that the project lists raise in turn, if a pin could be among it. */
  private List<ModuleVersion> withKnockOn(List<ModuleVersion> raised) throws IOException {
    Set<ModuleVersion> all = new LinkedHashSet<>(raised);
    List<ModuleVersion> next =
        part.dependencies().stream().anyMatch(Dependency::pinnedByComment) ? raised : List.of();
    while (!next.isEmpty()) {
      List<ModuleVersion> listed = next.stream().filter(this::listed).toList();
      lookUp(listed);
      next =
          listed.stream()
              .flatMap(each -> raisedBy(each).stream())
              .distinct()
              .filter(each -> !all.contains(each))
              .toList();
      all.addAll(next);
    }
    return List.copyOf(all);
  }

  private boolean listed(ModuleVersion module) {
    return files.members().stream().anyMatch(member -> member.require(module.path()).isPresent());
  }

  /** Go does not heed a pin comment, so whatever would raise its module has to stay behind. */
  private Optional<String> againstPins(List<ModuleVersion> raised) {
    for (ModuleVersion need : raised) {
      Optional<String> pinned =
          part.dependency(need.path())
              .map(Dependency::pin)
              .map(Dependency.Pin::commentVersion)
              .filter(version -> Versions.compare(need.version(), version) > 0);
      if (pinned.isPresent()) {
        return Optional.of("requires " + need + ", but that is pinned at " + pinned.get());
      }
    }
    return Optional.empty();
  }

  /**
   * Why a version may not raise some modules. One that the project does not require takes no step,
   * and the final check has the last word on it.
   */
  private Optional<String> againstStep(List<ModuleVersion> raised) {
    for (ModuleVersion need : raised) {
      if (listed(need)) {
        Optional<String> why =
            terms.againstStep(selected.getOrDefault(need.path(), ""), need.version());
        if (why.isPresent()) {
          return Optional.of("requires " + need + ", which " + why.get());
        }
      }
    }
    return Optional.empty();
  }

  @Override
  public Optional<Instant> date(Dependency dependency, String version) {
    return dates.getOrDefault(new ModuleVersion(dependency.name(), version), Optional.empty());
  }

  @Override
  public boolean inStep(List<String> names, String version) throws IOException {
    List<ModuleVersion> modules =
        names.stream().map(name -> new ModuleVersion(name, version)).toList();
    lookUp(modules);
    return modules.stream()
        .flatMap(module -> cache.requires(module).stream())
        .anyMatch(modules::contains);
  }

  @Override
  public Optional<String> tooYoung(Dependency brought) throws IOException {
    String version = brought.version();
    return version == null || brought.source() != null
        ? Optional.empty()
        : tooYoung(List.of(new ModuleVersion(brought.name(), version)));
  }

  /** Why some modules that a finished update has brought in or raised break the minimum age. */
  public Optional<String> tooYoung(List<ModuleVersion> modules) throws IOException {
    if (terms.minAge().isZero()) {
      return Optional.empty();
    }
    lookUp(modules);
    return modules.stream()
        .flatMap(
            module -> againstAge(module).map(why -> "brings " + module + ", which " + why).stream())
        .findFirst();
  }

  private Optional<String> against(ModuleVersion module) {
    String needs = cache.goLine(module);
    boolean barred =
        Versions.goRelease(needs)
            && (terms.keepGo()
                ? Versions.raisesGo(needs, goLine)
                : !finder.canSupport(needs, files.top()));
    return barred ? Optional.of("needs Go " + needs) : againstAge(module);
  }

  private Optional<String> againstAge(ModuleVersion module) {
    return exempt.contains(module) || fixing.test(module.path(), module.version())
        ? Optional.empty()
        : terms.againstAge(dates.getOrDefault(module, Optional.empty()).orElse(null));
  }

  private void lookUp(List<ModuleVersion> modules) throws IOException {
    List<ModuleVersion> unknown =
        modules.stream().filter(module -> !dates.containsKey(module)).toList();
    Map<ModuleVersion, Instant> found = unknown.isEmpty() ? Map.of() : go.dates(unknown);
    unknown.forEach(module -> dates.put(module, Optional.ofNullable(found.get(module))));
  }
}
