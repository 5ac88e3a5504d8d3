package vendorscope.internal.upstream;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Provenance;
import vendorscope.internal.tool.legacy.Source;

/** One dependency's repository: its versions and their code. Safe for use from several threads. */
public final class Upstream {
  private final Remote remote;
  private final Source source;
  private final SharedStore store;
  private final Upstreams owner;
  private final Map<List<Release>, List<Release>> offered = new ConcurrentHashMap<>();
  private final Map<List<Object>, Path> exported = new HashMap<>();

  Upstream(Remote remote, Source source, SharedStore store, Upstreams owner) {
    this.remote = remote;
    this.source = source;
    this.store = store;
    this.owner = owner;
  }

  public Remote remote() {
    return remote;
  }

  /** Tags and branches for a list to choose from, without fetching code where that is possible. */
  public List<Release> glance() throws IOException {
    Optional<List<Release>> advertised = store.cached(Store::advertised);
    return advertised.isPresent() ? offered(advertised.get()) : releases();
  }

  /** Tags and branches, the highest version first; offline, those fetched before. */
  public List<Release> releases() throws IOException {
    store.current(Store::cached);
    return offered(store.releases());
  }

  /** What a fresh checkout has: the default branch, or the highest version of a gopkg.in path. */
  public Locked head() throws IOException {
    List<Release> releases = releases();
    Optional<Release> series =
        series()
            .flatMap(
                test ->
                    releases.stream()
                        .filter(release -> test.test(release.name()))
                        .max((a, b) -> Versions.compare(a.name(), b.name())));
    if (series.isPresent()) {
      return at(series.get());
    }
    String revision =
        store
            .current(Store::head)
            .orElseThrow(
                () ->
                    new ChangeException(
                        "The repository of "
                            + remote.dependency()
                            + " at "
                            + remote
                            + " has no commit on its default branch."))
            .revision();
    return locked(revision, store.current(Store::defaultBranch));
  }

  /** Whether {@link #head} has an answer. A repository may have nothing but tags. */
  public boolean hasHead() throws IOException {
    return store.current(Store::head).isPresent();
  }

  /**
   * The revision that a tag, a branch or a commit id names. Only a full id is taken from the cache
   * without asking, since everything else can move.
   */
  public Optional<Locked> find(String version) throws IOException {
    if (version.length() >= 32
        && store.cached(copy -> copy.cached() && copy.find(version).isPresent())) {
      return Optional.of(
          locked(store.cached(copy -> copy.find(version)).orElseThrow().revision(), ""));
    }
    store.current(Store::cached);
    for (String name : List.of(version, "v" + version)) {
      Optional<Release> named =
          store.releases().stream()
              .filter(release -> release.name().equals(name))
              .min(Comparator.comparing(Release::branch));
      if (named.isPresent()) {
        return Optional.of(at(named.get()));
      }
    }
    Optional<Store.Commit> commit =
        store.current(
            copy -> {
              if (copy.find(version).isEmpty()) {
                copy.fetchLoose(version);
              }
              return copy.find(version);
            });
    return commit.isPresent() ? Optional.of(locked(commit.get().revision(), "")) : Optional.empty();
  }

  /** Like {@link #find}, but fails with the versions that there are. */
  public Locked resolve(String version) throws IOException {
    Optional<Locked> found = find(version);
    if (found.isEmpty()) {
      throw new ChangeException(
          remote.dependency() + " has no tag, branch or commit \"" + version + "\" " + where());
    }
    return found.get();
  }

  /** The end of a sentence that says where was looked, and what is there. */
  public String where() throws IOException {
    List<Release> releases = releases();
    return (store.cached(Store::reachable)
            ? "at " + remote
            : "among what was fetched before going offline")
        + "."
        + (releases.isEmpty()
            ? ""
            : " It has " + Words.some(releases.stream().map(Release::name).toList()) + ".");
  }

  public Locked at(Release release) throws IOException {
    String revision = requireNonNull(release.revision());
    return release.branch()
        ? locked(revision, release.name())
        : Locked.of(remote.dependency(), revision, release.name(), "", source, Set.of());
  }

  /** The folder that holds the dependency's files at a revision. It must not be changed. */
  public Path code(String revision) throws IOException {
    return code(revision, true);
  }

  /** The same. Without its submodules, each is an empty folder, as in a plain clone. */
  public synchronized Path code(String revision, boolean submodules) throws IOException {
    Path known = exported.get(List.of(revision, submodules));
    if (known == null) {
      Path tree = owner.scratch().newFolder();
      String full = resolve(revision).revision();
      Map<String, String> inner = store.cached(copy -> copy.export(full, tree));
      known = tree.resolve(remote.folder());
      if (submodules) {
        fill(inner, remote, tree);
      }
      exported.put(List.of(revision, submodules), known);
      if (inner.isEmpty()) {
        exported.put(List.of(revision, !submodules), known);
      }
    }
    return known;
  }

  public Provenance provenance(String revision) throws IOException {
    String full = resolve(revision).revision();
    return store.cached(
        copy ->
            new Provenance(
                remote.home(),
                remote.vcs(),
                copy.defaultBranch(),
                copy.find(full).map(Store.Commit::time).orElse(null),
                copy.describe(full)));
  }

  /** When a commit was made, if the system records that. */
  public @Nullable Instant dateOf(String revision) throws IOException {
    String full = resolve(revision).revision();
    return store.cached(copy -> copy.find(full)).map(Store.Commit::time).orElse(null);
  }

  /** The commits that {@code to} has and {@code from} lacks, the newest first. */
  public List<CommitLine> commits(String from, String to) throws IOException {
    String start = resolve(from).revision();
    String end = resolve(to).revision();
    return store.cached(copy -> copy.log(start, end));
  }

  /**
   * The version that go would give a commit of a git repository: its tag, or a pseudo-version above
   * the highest tag before it.
   */
  public Optional<String> asModuleVersion(String revision) throws IOException {
    if (!remote.vcs().equals("git")) {
      return Optional.empty();
    }
    String full = resolve(revision).revision();
    Instant time = requireNonNull(dateOf(full));
    String commit =
        DateTimeFormatter.ofPattern("yyyyMMddHHmmss").withZone(ZoneOffset.UTC).format(time)
            + "-"
            + full.substring(0, 12);
    Optional<Release> base =
        store.cached(copy -> copy.tagsUpTo(full)).stream()
            .flatMap(List::stream)
            .filter(
                tag ->
                    tag.name().matches("v?\\d{1,9}\\.\\d{1,9}(\\.\\d{1,9})?(-[\\w.-]+)?")
                        && Versions.semantic(tag.name())
                        && series().map(test -> test.test(tag.name())).orElse(true))
            .max(Comparator.comparing(Release::name, Versions::compare));
    if (base.isEmpty()) {
      return Optional.of("v0.0.0-" + commit);
    }
    String tag = base.get().name().replaceFirst("^v?", "v");
    if (full.equals(base.get().revision())) {
      return Optional.of(tag);
    }
    if (Versions.prerelease(tag)) {
      return Optional.of(tag + ".0." + commit);
    }
    String[] parts = (tag + ".0").split("\\.");
    return Optional.of(
        parts[0] + "." + parts[1] + "." + (Long.parseLong(parts[2]) + 1) + "-0." + commit);
  }

  /** For a gopkg.in path, the newest version of each later major, as {@code path@version}. */
  public List<String> laterSeries() throws IOException {
    Matcher own = Pattern.compile("(gopkg\\.in/.*\\.v)(\\d{1,4})").matcher(remote.dependency());
    SortedMap<Integer, String> newest = new TreeMap<>();
    for (Release release : own.matches() ? store.releases() : List.<Release>of()) {
      if (release.name().matches("v\\d{1,4}(\\.\\d+){0,2}")) {
        newest.merge(
            Integer.parseInt(release.name().substring(1).replaceFirst("\\..*", "")),
            release.name(),
            Versions::max);
      }
    }
    return newest.entrySet().stream()
        .filter(each -> each.getKey() > Integer.parseInt(own.group(2)))
        .map(each -> own.group(1) + each.getKey() + "@" + each.getValue())
        .toList();
  }

  /** Whether some revision has a file with this content, so that replacing it loses nothing. */
  public boolean holds(Path file) throws IOException {
    return store.cached(copy -> copy.holds(file));
  }

  /** A submodule may lie in a local folder only if its parent does. */
  private void fill(Map<String, String> submodules, Remote parent, Path tree) throws IOException {
    for (Map.Entry<String, String> submodule : submodules.entrySet()) {
      String id = submodule.getValue();
      try {
        Remote inner =
            GitTrees.submoduleUrl(tree, submodule.getKey(), parent.url())
                .map(url -> new Source(url, "git"))
                .filter(address -> parent.local() || !address.local())
                .map(address -> owner.locator().locate(remote.dependency(), address))
                .orElseThrow(() -> new ChangeException("It has no usable address."));
        SharedStore copy = owner.store(inner);
        if (copy.cached(each -> each.find(id)).isEmpty()
            && copy.current(each -> each.find(id)).isEmpty()) {
          throw new ChangeException(inner + " has no commit " + Versions.shorten(id) + ".");
        }
        Path folder = tree.resolve(submodule.getKey());
        fill(copy.cached(each -> each.export(id, folder)), inner, folder);
      } catch (ChangeException e) {
        owner.lacks(remote.dependency(), submodule.getKey(), Failures.describe(e));
      }
    }
  }

  private Locked locked(String revision, String branch) throws IOException {
    String tag =
        offered(store.releases()).stream()
            .filter(release -> !release.branch() && revision.equals(release.revision()))
            .map(Release::name)
            .findFirst()
            .orElse("");
    return Locked.of(remote.dependency(), revision, tag, branch, source, Set.of());
  }

  private Optional<Predicate<String>> series() {
    if (source.isImportPath()) {
      return Locator.gopkgSeries(source.address());
    }
    return source.own() ? Locator.gopkgSeries(remote.dependency()) : Optional.empty();
  }

  private List<Release> offered(List<Release> all) throws IOException {
    List<Release> releases =
        offered.computeIfAbsent(
            all, key -> all.stream().filter(this::inSeries).sorted(Release.NEWEST_FIRST).toList());
    owner.remember(remote.dependency(), releases);
    return releases;
  }

  private boolean inSeries(Release release) {
    return !Versions.semantic(release.name())
        || series().map(test -> test.test(release.name())).orElse(true);
  }
}
