package vendorscope.internal.version;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Versions;
import vendorscope.internal.save.Note;

/**
 * The newest versions with which a project still builds, or passes its tests.
 *
 * @param kept a line for each that the terms or its family keep from its newest version
 * @param failures the dependencies that could not be looked up or judged, which stay behind
 * @param mends the changes without which the project does not build
 * @param pins the pinned dependencies that were tried too, whose pins move with them
 */
public record Upgrade(
    Map<String, String> versions,
    List<Held> held,
    List<String> kept,
    Map<String, Note> failures,
    List<Change> mends,
    int builds,
    Set<String> pins) {
  /** What a set of versions has to pass. */
  public enum Verify {
    BUILD,
    TEST;

    /** What to say before starting. */
    public String warning() {
      return this == TEST
          ? "This runs the project's tests, and so its code and that of new versions of its"
              + " dependencies, several times on this computer."
          : "This downloads new versions and builds the project with them several times. That runs"
              + " the Go and C compilers on the project's and its dependencies' code.";
    }
  }

  /**
   * A dependency that was held back.
   *
   * @param version the last one that works; null if that is the one in use
   * @param stoppedBy the first one that does not
   */
  public record Held(String name, @Nullable String version, String stoppedBy, String error) {
    private static final int REASON_LENGTH = 160;

    public String describe(Project project) {
      return "Hold "
          + name
          + " at "
          + Versions.shorten(
              requireNonNullElse(
                  version,
                  project.dependency(name).map(Dependency::shortVersion).orElse("its version")))
          + ". With "
          + Versions.shorten(stoppedBy)
          + ": "
          + error;
    }

    /** A pin at the last good version, with the error as its reason. */
    public Change.Pin pin() {
      String reason =
          (Versions.shorten(stoppedBy) + " breaks: " + error).replaceAll("[\\s\\p{Cntrl}]+", " ");
      return new Change.Pin(
          name,
          version,
          reason.length() > REASON_LENGTH ? reason.substring(0, REASON_LENGTH) + "..." : reason);
    }
  }

  /**
   * Searches.
   *
   * @param names the dependencies to move; none for all that are in use and not pinned
   * @param left those that stay as if they were pinned
   */
  public static Upgrade search(
      VersionCatalog catalog, List<String> names, Set<String> left, Terms terms, Verify verify) {
    return new UpgradeSearch(catalog, terms, verify, Set.of()).run(names, left);
  }

  /** The result as changes; {@code pinHeld} pins what was held back. */
  public List<Change> changes(boolean pinHeld) {
    Map<String, Change> all = new TreeMap<>();
    uses(mends, versions, pins).forEach(change -> all.put(change.key(), change));
    if (pinHeld) {
      held.forEach(each -> all.put(each.name(), each.pin()));
    }
    return List.copyOf(all.values());
  }

  /** Some mends, and then some versions, which take the place of a mend of the same dependency. */
  static List<Change> uses(List<Change> mends, Map<String, String> versions, Set<String> pins) {
    List<Change> changes = new ArrayList<>(mends);
    changes.removeIf(mend -> versions.containsKey(mend.dependency()));
    versions.forEach(
        (name, version) ->
            changes.add(
                pins.contains(name)
                    ? new Change.Pin(name, version, null)
                    : new Change.Use(name, version)));
    return changes;
  }
}
