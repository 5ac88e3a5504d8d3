package vendorscope.internal.version;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.terms.Choices;
import vendorscope.internal.change.terms.NewerVersions;
import vendorscope.internal.load.Adapters;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.machine.Parallel;
import vendorscope.internal.machine.Scratch;
import vendorscope.internal.machine.Toolchain;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Tool;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.upstream.CommitLine;

/**
 * Answers questions about the versions of one project's dependencies. Its methods block, and may
 * use the network.
 */
public final class VersionCatalog implements AutoCloseable {
  /**
   * A look-up of many dependencies.
   *
   * @param failures why each of the others has no list
   */
  public record Overview(Map<String, VersionList> lists, Map<String, Note> failures) {}

  /** Work that reads or writes files. */
  interface Work<T> {
    T run() throws IOException;
  }

  private final Project project;
  private final Environment environment;
  private final Progress progress;
  private final Scratch scratch;
  private final ListingCache cache;
  private final Map<String, Constraint> constraints = new HashMap<>();
  private final @Nullable ToolFiles toolFiles;
  private final String go;
  private final String goLine;
  private final Map<List<Object>, NewerVersions> newerVersions = new HashMap<>();
  private @Nullable VersionSource source;

  public VersionCatalog(Project project, Environment environment, Progress progress) {
    if (project.tool() == Tool.GOPATH) {
      throw new ChangeException(
          "This project is read without a manifest, so it has no versions.",
          new Advice("Create one first", Change.Init.USUAL));
    }
    this.project = project;
    this.environment = environment.forProject(project.root());
    this.progress = progress;
    cache = new ListingCache(this.environment);
    toolFiles = Adapters.filesOf(project).orElse(null);
    Adapters.filesOf(project)
        .ifPresent(
            unpinned -> {
              project.dependencies().stream()
                  .filter(Dependency::pinned)
                  .forEach(each -> unpinned.editor().unpin(each.name()));
              unpinned
                  .requirements()
                  .forEach(each -> constraints.put(each.name(), each.constraint()));
            });
    GoSettings settings = new GoSettings(this.environment);
    go = toolFiles != null ? "" : goInUse(project, settings);
    goLine =
        toolFiles != null
            ? ""
            : Workspace.allOf(project, settings).stream()
                .map(Workspace::lowestGo)
                .min(Versions::compareGo)
                .orElse("");
    scratch = attempt(Scratch::new);
  }

  public Project project() {
    return project;
  }

  public Environment environment() {
    return environment;
  }

  /** The lowest of the project's go lines, or "". */
  public String goLine() {
    return goLine;
  }

  public Progress progress() {
    return progress;
  }

  /**
   * Looks a dependency up. If upstream cannot be asked, the last answer is given, with a remark
   * that says so.
   */
  public VersionList versions(Dependency dependency) {
    progress.report("Looking up " + dependency.name());
    return versions(dependency, () -> source().list(dependency, true));
  }

  /** The reason for which its author has retracted a version, if they have. */
  public Optional<String> retraction(Dependency dependency, String version) {
    return attempt(() -> source().retraction(dependency, version));
  }

  /** The last answer, without asking. */
  public Optional<VersionList> cached(Dependency dependency) {
    return cache
        .read(project, dependency)
        .map(
            listing ->
                mark(
                    dependency,
                    listing.outOfDate(
                        Listing.Freshness.CACHED, "As looked up on " + day(listing) + ".")));
  }

  /** Looks up several at a time. */
  public Overview overview(List<Dependency> dependencies, boolean thorough) {
    return overview(dependencies, thorough, some -> {});
  }

  /** The same; {@code arrived} gets the lists as they come, on any thread. */
  public Overview overview(
      List<Dependency> dependencies, boolean thorough, Consumer<List<VersionList>> arrived) {
    Map<String, VersionList> lists = new ConcurrentHashMap<>();
    Map<String, Note> failures = new ConcurrentHashMap<>();
    Batches batches =
        toolFiles == null && !environment.offline() ? Batches.OF_MODULES : Batches.ONE_BY_ONE;
    AtomicInteger done = new AtomicInteger();
    progress.report("Looking up " + Words.count(dependencies.size(), "dependency"));
    Parallel.run(
        batches.split(dependencies),
        batches.atOnce(),
        progress.quiet(),
        batch -> {
          Map<String, Listing> together = together(batch, thorough);
          List<VersionList> some = new ArrayList<>();
          for (Dependency each : batch) {
            try {
              Listing known = together.get(each.name());
              some.add(versions(each, () -> known != null ? known : source().list(each, thorough)));
            } catch (ChangeException | InputException | UncheckedIOException e) {
              failures.put(each.name(), Note.of(e));
            }
          }
          some.forEach(list -> lists.put(list.dependency().name(), list));
          arrived.accept(some);
          progress.report(
              done.addAndGet(batch.size()) + " of " + dependencies.size() + " dependencies done");
        });
    dependencies.stream()
        .map(Dependency::name)
        .filter(name -> !lists.containsKey(name))
        .forEach(
            name -> failures.putIfAbsent(name, Note.of("The look-up ended without an answer.")));
    return new Overview(new TreeMap<>(lists), new TreeMap<>(failures));
  }

  /**
   * Looks up some dependencies. Where the modules of a repository have several versions of one,
   * each further version is in a further overview.
   */
  public List<Overview> overviewOfEachVersion(Predicate<Dependency> wanted) {
    List<Dependency> highest = versioned().stream().filter(wanted).toList();
    List<List<Dependency>> rounds = new ArrayList<>(List.of(highest));
    for (Dependency shown : highest) {
      List<String> versions =
          project.modules().versionsOf(shown.name()).stream()
              .filter(version -> !version.equals(shown.version()))
              .toList();
      for (int i = 0; i < versions.size(); i++) {
        String version = versions.get(i);
        if (rounds.size() == i + 1) {
          rounds.add(new ArrayList<>());
        }
        project.parts().stream()
            .flatMap(part -> part.dependency(shown.name()).stream())
            .filter(each -> version.equals(each.version()))
            .findFirst()
            .ifPresent(rounds.get(i + 1)::add);
      }
    }
    return rounds.stream().map(round -> overview(round, false)).toList();
  }

  /**
   * What an update of some dependencies, or with none of all, would take in one of the project's
   * parts.
   */
  public Choices choices(Project part, Set<String> names, Terms terms) {
    return Choices.of(
        part, names, names.isEmpty(), terms, newerVersions(part, terms), environment, progress);
  }

  synchronized NewerVersions newerVersions(Project part, Terms terms) {
    return newerVersions.computeIfAbsent(
        List.of(part.root(), terms), key -> source().newerVersions(part, terms));
  }

  /** Those that have versions to look up: not a folder, and in a module no fork. */
  public List<Dependency> versioned() {
    return project.dependencies().stream()
        .filter(
            each ->
                toolFiles == null
                    ? each.version() != null && each.source() == null
                    : ImportPaths.hasHost(each.name()))
        .toList();
  }

  /** The commits that {@code to} has and {@code from} lacks. */
  public List<CommitLine> commits(Dependency dependency, String from, String to) {
    return attempt(() -> source().commits(dependency, from, to));
  }

  /** The same, or none if upstream has lost one of the two. */
  public List<CommitLine> commitsIfKnown(Dependency dependency, String from, String to) {
    try {
      return commits(dependency, from, to);
    } catch (ChangeException e) {
      return List.of();
    }
  }

  /** The folder with a dependency's code at a version, until this catalog is closed. */
  Path code(Dependency dependency, String version) {
    return attempt(() -> source().code(dependency, version));
  }

  @Override
  public synchronized void close() {
    if (source != null) {
      source.close();
    }
    scratch.close();
  }

  /** After a failure, each is asked about alone and so gets its own reason. */
  private Map<String, Listing> together(List<Dependency> batch, boolean thorough) {
    try {
      return batch.size() == 1 ? Map.of() : attempt(() -> source().listTogether(batch, thorough));
    } catch (ChangeException | InputException e) {
      return Map.of();
    }
  }

  private VersionList versions(Dependency dependency, Work<Listing> ask) {
    Optional<Listing> last = cache.read(project, dependency);
    try {
      boolean cut = environment.offline() && !attempt(() -> source().local(dependency));
      if (cut && last.isPresent()) {
        return mark(
            dependency,
            last.get()
                .outOfDate(
                    Listing.Freshness.CACHED,
                    "Offline: this is the list that was cached on " + day(last.get()) + "."));
      }
      Listing listing = attempt(ask);
      if (!cut && listing.freshness() == Listing.Freshness.CURRENT) {
        attempt(
            () -> {
              cache.write(project, dependency, listing);
              return listing;
            });
      }
      return mark(
          dependency,
          cut
              ? listing.outOfDate(
                  Listing.Freshness.CACHED,
                  "Offline: only the versions that were downloaded or cached before are known.")
              : listing);
    } catch (ChangeException e) {
      return mark(
          dependency,
          last.orElseThrow(() -> e)
              .outOfDate(
                  Listing.Freshness.FAILED,
                  "The look-up failed, so this is the list that was cached on "
                      + day(last.get())
                      + ". "
                      + e.getMessage()));
    }
  }

  private VersionList mark(Dependency dependency, Listing listing) {
    return VersionList.of(
        dependency,
        listing,
        toolFiles == null ? null : constraints.getOrDefault(dependency.name(), Constraint.ANY),
        go,
        goLine,
        toolFiles != null && toolFiles.policy().prefersReleases());
  }

  private synchronized VersionSource source() {
    if (source == null) {
      source =
          toolFiles == null
              ? new ModuleVersionSource(project, new GoSettings(environment), scratch, progress)
              : new RepositoryVersionSource(project, toolFiles, environment, scratch, progress);
    }
    return source;
  }

  private static LocalDate day(Listing listing) {
    return LocalDate.ofInstant(listing.lookedUp(), ZoneOffset.UTC);
  }

  private static String goInUse(Project project, GoSettings settings) {
    ModFile top = Workspace.allOf(project, settings).get(0).top();
    return settings
        .toolchains()
        .forReading(top.go(), top.toolchain())
        .map(Toolchain::version)
        .orElse("");
  }

  static <T> T attempt(Work<T> work) {
    try {
      return work.run();
    } catch (IOException e) {
      throw new ChangeException("A file could not be read or written: " + Failures.describe(e), e);
    }
  }
}
