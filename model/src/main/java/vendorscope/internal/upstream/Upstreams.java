package vendorscope.internal.upstream;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import vendorscope.internal.format.legacy.Locked;
import vendorscope.internal.format.legacy.Source;
import vendorscope.internal.machine.AppFolders;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.KnownTags;
import vendorscope.internal.machine.Scratch;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Hashes;
import vendorscope.internal.project.Progress;

/** The repositories that one request consults. Each is fetched at most once, several at a time. */
public final class Upstreams implements AutoCloseable {
  private static final int AT_ONCE = 6;
  private static final long POLL_MILLISECONDS = 50;

  /** Slow work on one item. */
  public interface Errand<T> {
    void run(T item) throws IOException;
  }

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

  /** Why submodules could not be fetched, by the import path of their folder. */
  public Map<String, String> missingSubmodules() {
    return new TreeMap<>(lacking);
  }

  /**
   * Runs an errand for each item, several at a time, to have the answers ready. A failure is left
   * for the caller to meet when it asks again.
   */
  public <T> void prepare(Collection<T> items, Errand<T> errand) {
    if (items.isEmpty()) {
      return;
    }
    ExecutorService pool =
        Executors.newFixedThreadPool(
            AT_ONCE,
            work -> {
              Thread thread = new Thread(work, "fetch");
              thread.setDaemon(true);
              return thread;
            });
    try {
      List<Future<T>> all =
          items.stream()
              .map(
                  item ->
                      pool.submit(
                          () -> {
                            errand.run(item);
                            return item;
                          }))
              .toList();
      for (int done = 0; done < all.size(); done++) {
        await(all.get(done));
        if (all.size() > AT_ONCE && (done + 1) % AT_ONCE == 0) {
          progress.report((done + 1) + " of " + all.size() + " dependencies looked up");
        }
      }
    } finally {
      pool.shutdownNow();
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
                case "git" -> new GitStore(remote, folder, environment, progress);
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

  private void await(Future<?> errand) {
    try {
      while (!errand.isDone()) {
        progress.checkCancelled();
        try {
          errand.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException | ExecutionException e) {
          // Either it is still running, or the caller will meet the failure itself.
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
