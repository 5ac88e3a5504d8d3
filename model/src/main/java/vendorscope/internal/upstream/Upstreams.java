package vendorscope.internal.upstream;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import vendorscope.internal.machine.AppFolders;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.KnownTags;
import vendorscope.internal.machine.Parallel;
import vendorscope.internal.machine.Scratch;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Hashes;
import vendorscope.internal.project.Progress;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Source;

/** The repositories that one request consults. Each is fetched at most once, several at a time. */
public final class Upstreams implements AutoCloseable {

  private final Locator locator;
  private final Environment environment;
  private final Scratch scratch;
  private final Progress progress;
  private final Map<String, SharedStore> stores = new HashMap<>();
  private final Map<List<Object>, Upstream> opened = new ConcurrentHashMap<>();
  private final Map<String, List<Release>> remembered = new ConcurrentHashMap<>();
  private final Map<String, String> lacking = new ConcurrentHashMap<>();

  public Upstreams(Locator locator, Environment environment, Scratch scratch, Progress progress) {
    this.locator = locator;
    this.environment = environment;
    this.scratch = scratch;
    this.progress = progress;
  }

  public Locator locator() {
    return locator;
  }

  public Upstream of(Locked locked) throws IOException {
    return of(locked.name(), locked.source());
  }

  public Upstream of(String name, Source source) throws IOException {
    List<Object> key = List.of(name, source);
    if (!opened.containsKey(key)) {
      progress.checkCancelled();
      progress.report("Looking up " + name);
      Remote remote = locator.locate(name, source);
      opened.putIfAbsent(key, new Upstream(remote, source, store(remote), this));
    }
    return requireNonNull(opened.get(key));
  }

  /** How some files differ from a revision, if that is on this computer already. */
  public Optional<Originals.Comparison> original(Locked version, Map<String, Path> files) {
    return Originals.find(locator, version, files, environment);
  }

  /** Why submodules could not be fetched, by the import path of their folder. */
  public Map<String, String> missingSubmodules() {
    return new TreeMap<>(lacking);
  }

  /** Does slow work on several items at a time; see {@link Parallel#prefetch}. */
  public <T> void prepare(Collection<T> items, Parallel.Task<T> task) {
    if (!items.isEmpty()) {
      Parallel.prefetch(items, progress, task);
    }
  }

  @Override
  public synchronized void close() {
    stores.values().forEach(SharedStore::close);
  }

  Scratch scratch() {
    return scratch;
  }

  void lacks(String dependency, String folder, String why) {
    lacking.put(dependency + "/" + folder, why);
  }

  /** Notes a dependency's tags, so that the project later opens with version names. */
  void remember(String dependency, List<Release> releases) throws IOException {
    if (!releases.isEmpty() && !releases.equals(remembered.put(dependency, releases))) {
      new KnownTags(new AppFolders(environment))
          .remember(
              dependency,
              releases.stream()
                  .filter(release -> !release.branch())
                  .collect(
                      Collectors.toMap(
                          Release::name,
                          release -> requireNonNull(release.revision()),
                          (first, second) -> first)));
    }
  }

  synchronized SharedStore store(Remote remote) throws IOException {
    Path folder =
        new AppFolders(environment)
            .cache()
            .resolve(remote.vcs())
            .resolve(Hashes.fileName(remote.url()));
    SharedStore known = stores.get(folder.toString());
    if (known == null) {
      known =
          new SharedStore(
              switch (remote.vcs()) {
                case "git" -> new GitStore(remote, folder, locator.base(), environment, progress);
                case "hg" -> new HgStore(remote, folder, environment, progress);
                case "svn" -> new SvnStore(remote, folder, environment, progress);
                case "bzr" -> new BzrStore(remote, folder, environment, progress);
                default ->
                    throw new ChangeException(
                        remote.dependency()
                            + " is said to be kept in \""
                            + remote.vcs()
                            + "\". Only git, hg, svn and bzr are known.");
              });
      stores.put(folder.toString(), known);
    }
    return known;
  }
}
