package vendorscope.internal.version;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vendorscope.internal.change.terms.NewerVersions;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.upstream.CommitLine;

/**
 * Where the versions of a project's dependencies, and their code, are had from. Safe for use from
 * several threads.
 */
interface VersionSource extends AutoCloseable {
  /**
   * Asks upstream.
   *
   * @param thorough whether older versions need their dates and marks too
   */
  Listing list(Dependency dependency, boolean thorough) throws IOException;

  /** The reason for which a version was retracted, if it was. Only modules have retractions. */
  default Optional<String> retraction(Dependency dependency, String version) throws IOException {
    return Optional.empty();
  }

  /**
   * Asks about several in one go, where that is quicker. One that is missing from the answer has to
   * be asked about alone, which also gives the reason for a failure.
   */
  default Map<String, Listing> listTogether(List<Dependency> dependencies, boolean thorough)
      throws IOException {
    return Map.of();
  }

  /** The versions for one workspace, lone module or older project, as some terms see them. */
  NewerVersions newerVersions(Project part, Terms terms);

  /** Whether that can be answered without the network. */
  boolean local(Dependency dependency) throws IOException;

  /** The folder with a dependency's code at a version. */
  Path code(Dependency dependency, String version) throws IOException;

  /** The commits that one version has and another lacks, the newest first. */
  List<CommitLine> commits(Dependency dependency, String from, String to) throws IOException;

  @Override
  void close();
}
