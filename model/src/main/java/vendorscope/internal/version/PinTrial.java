package vendorscope.internal.version;

import java.util.List;
import java.util.Set;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Remedy;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Versions;
import vendorscope.internal.save.Note;

/**
 * Whether some pins are still needed, as far as a build or the tests can tell. Each pin moves to
 * the newest version that passes. None is lifted, as its reason may be one that no build shows.
 *
 * @param verdicts one for each pin that could be tried
 */
public record PinTrial(Upgrade upgrade, List<Verdict> verdicts) {

  /** What came of one pin. */
  public enum Result {
    /** The newest version that is allowed passes. */
    PASSES,
    BREAKS,
    NOTHING_NEWER
  }

  /** A result, in words and with what can be done about it. */
  public record Verdict(String name, Result result, Note note) {}

  /** The pins that can be tried. */
  public static List<String> all(Project project) {
    return project.dependencies().stream()
        .filter(each -> each.pinned() && project.tool().usesOwnVersion(each))
        .map(Dependency::name)
        .toList();
  }

  public static PinTrial of(
      VersionCatalog catalog, List<String> names, Terms terms, Upgrade.Verify verify) {
    Project project = catalog.project();
    for (String name : names) {
      Dependency dependency = project.dependency(name).orElseThrow();
      if (!dependency.pinned()) {
        throw new ChangeException(name + " is not pinned.");
      }
      if (project.pinning(name).stream().anyMatch(Dependency::leftItsPin)) {
        throw new ChangeException(
            name + " has been moved from its pin.",
            new Advice(
                "To move it back first",
                new Change.Mend(Remedy.RETURN_TO_PIN, name, ""),
                Advice.flagsFor(project)));
      }
      if (!catalog.versioned().contains(dependency)) {
        throw new ChangeException(name + " is replaced, so its own versions cannot be tried.");
      }
    }

    if (names.isEmpty()) {
      throw new ChangeException("There is no pin to try.");
    }
    Upgrade upgrade =
        new UpgradeSearch(catalog, terms, verify, Set.copyOf(names)).run(names, Set.of());
    return new PinTrial(
        upgrade,
        names.stream()
            .filter(name -> !upgrade.failures().containsKey(name))
            .map(name -> verdict(project, name, upgrade, verify))
            .toList());
  }

  private static Verdict verdict(
      Project project, String name, Upgrade upgrade, Upgrade.Verify verify) {
    for (Upgrade.Held held : upgrade.held()) {
      if (held.name().equals(name)) {
        return new Verdict(
            name, Result.BREAKS, Note.of("The pin is still needed. " + held.describe(project)));
      }
    }
    String version = upgrade.versions().get(name);
    if (version == null) {
      return new Verdict(
          name,
          Result.NOTHING_NEWER,
          Note.of(name + " has no newer version that an update would take."));
    }
    String reason = project.dependency(name).orElseThrow().pinReason();

    return new Verdict(
        name,
        Result.PASSES,
        Note.of(
            (verify == Upgrade.Verify.TEST ? "The tests pass with " : "The project builds with ")
                + name
                + " "
                + Versions.shorten(version)
                + "."
                + (reason.isEmpty() ? "" : " It was pinned because: \"" + reason + "\"."),
            new Advice(
                "If the pin is no longer needed",
                new Change.Unpin(name, new Change.Use(name, version)),
                Advice.flagsFor(project))));
  }
}
