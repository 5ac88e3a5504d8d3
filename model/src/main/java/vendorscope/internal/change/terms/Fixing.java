package vendorscope.internal.change.terms;

import java.util.Optional;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Versions;
import vendorscope.internal.vulnerability.DatabaseSource;
import vendorscope.internal.vulnerability.Scan;
import vendorscope.internal.vulnerability.Scanner;

/**
 * Tells the versions that fix a known vulnerability, which need not be old. It uses only a database
 * at hand.
 */
final class Fixing {
  private final Optional<Scan> scan;

  Fixing(Project project, Terms terms, Environment environment, Progress progress) {
    scan =
        terms.minAge().isZero()
            ? Optional.empty()
            : new DatabaseSource(project, environment)
                .atHand()
                .map(database -> new Scanner(database, project, environment, progress).scan());
  }

  /** Whether a version is the first without one of the flaws that the project has. */
  boolean test(String dependency, String version) {
    return scan.stream()
        .flatMap(known -> known.found().stream())
        .filter(each -> each.dependency().equals(dependency))
        .flatMap(each -> each.fixed().stream())
        .anyMatch(fixed -> Versions.compare(fixed, version) == 0);
  }
}
