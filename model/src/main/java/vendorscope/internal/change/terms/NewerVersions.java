package vendorscope.internal.change.terms;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vendorscope.internal.project.Dependency;

/** What upstream offers, as the terms see it. Safe for use from several threads. */
public interface NewerVersions {
  /** The versions that an update without terms could move to, the preferred one first. */
  List<String> newer(Dependency dependency) throws IOException;

  /**
   * Why one of them cannot be taken, in words that follow the version, such as "needs Go 1.24.0".
   */
  Optional<String> objection(Dependency dependency, String version) throws IOException;

  /** When one of them was published, if that is known. */
  Optional<Instant> date(Dependency dependency, String version) throws IOException;

  /**
   * Why a dependency that another version brings in or raises is too young, in words that follow
   * that other version.
   */
  Optional<String> tooYoung(Dependency brought) throws IOException;

  /**
   * Whether some dependencies are still released together at a version that they all have, as far
   * as can be told.
   */
  default boolean inStep(List<String> names, String version) throws IOException {
    return true;
  }

  /** Those of the newer versions to which there is no objection. */
  default List<String> allowed(Dependency dependency) throws IOException {
    List<String> allowed = new ArrayList<>();
    for (String version : newer(dependency)) {
      if (objection(dependency, version).isEmpty()) {
        allowed.add(version);
      }
    }
    return allowed;
  }
}
