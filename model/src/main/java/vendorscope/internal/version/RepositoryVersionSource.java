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
import vendorscope.internal.change.terms.NewerRepositoryVersions;
import vendorscope.internal.change.terms.NewerVersions;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.Scratch;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Source;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.upstream.CommitLine;
import vendorscope.internal.upstream.Locator;
import vendorscope.internal.upstream.Release;
import vendorscope.internal.upstream.Upstream;
import vendorscope.internal.upstream.Upstreams;

/** Gets the versions and code of an older project's dependencies from their repositories. */
final class RepositoryVersionSource implements VersionSource {
  private final Map<String, Source> sources = new HashMap<>();
  private final Upstreams upstreams;
  private final ToolFiles toolFiles;
  private final Environment environment;
  private final Progress progress;

  RepositoryVersionSource(
      Project project,
      ToolFiles toolFiles,
      Environment environment,
      Scratch scratch,
      Progress progress) {
    this.toolFiles = toolFiles;
    this.environment = environment;
    this.progress = progress;
    toolFiles.names().forEach(name -> sources.put(name, toolFiles.source(name)));
    upstreams =
        new Upstreams(
            new Locator(project.root(), environment, toolFiles.policy().allowsPlainHttp()),
            environment,
            scratch,
            progress);
  }

  /**
   * The default branch comes first among the branches; a system without branches gets one called
   * HEAD.
   */
  @Override
  public Listing list(Dependency dependency, boolean thorough) throws IOException {
    Upstream upstream = upstream(dependency);
    List<Release> releases = new ArrayList<>(upstream.releases());
    Locked head = upstream.head();
    releases.sort(
        Comparator.comparing(
            release -> !release.branch() ? 0 : release.name().equals(head.branch()) ? 1 : 2));
    if (releases.stream().noneMatch(Release::branch)) {
      releases.add(
          new Release(
              head.revision(), true, head.revision(), upstream.provenance(head.revision()).time()));
    }
    Optional<String> locked =
        Optional.ofNullable(dependency.revision())
            .filter(id -> releases.stream().noneMatch(release -> id.equals(release.revision())));
    if (locked.isPresent() && upstream.find(locked.get()).isPresent()) {
      releases.add(
          0,
          new Release(locked.get(), false, locked.get(), upstream.provenance(locked.get()).time()));
    }
    return new Listing(
        releases.stream().map(release -> new Listing.Entry(release, "", "", "")).toList(),
        upstream.laterSeries(),
        "",
        Instant.now(),
        Listing.Freshness.CURRENT,
        "");
  }

  @Override
  public NewerVersions newerVersions(Project part, Terms terms) {
    return new NewerRepositoryVersions(part, terms, toolFiles, upstreams, environment, progress);
  }

  @Override
  public boolean local(Dependency dependency) throws IOException {
    return upstream(dependency).remote().local();
  }

  @Override
  public Path code(Dependency dependency, String version) throws IOException {
    Upstream upstream = upstream(dependency);
    return upstream.code(upstream.resolve(version).revision());
  }

  @Override
  public List<CommitLine> commits(Dependency dependency, String from, String to)
      throws IOException {
    return upstream(dependency).commits(from, to);
  }

  @Override
  public void close() {
    upstreams.close();
  }

  private Upstream upstream(Dependency dependency) throws IOException {
    return upstreams.of(dependency.name(), sources.getOrDefault(dependency.name(), Source.OWN));
  }
}
