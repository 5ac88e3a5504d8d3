package vendorscope.internal.project;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * The build that a project is read for.
 *
 * @param tests whether the imports of the project's tests count
 * @param tools whether go.mod's tools, and files with the build tag {@code tools}, count
 * @param everyPlatform whether the other platforms' builds are merged with this one's
 */
public record Target(
    String goos,
    String goarch,
    Set<String> tags,
    boolean tests,
    boolean tools,
    boolean everyPlatform) {
  public Target {
    tags = Set.copyOf(tags);
  }

  public static Target of(String goos, String goarch) {
    return new Target(goos, goarch, Set.of(), false, false, false);
  }

  public String platform() {
    return everyPlatform ? "all platforms" : goos + "/" + goarch;
  }

  public Target withPlatform(String os, String arch) {
    return new Target(os, arch, tags, tests, tools, false);
  }

  public Target withEveryPlatform() {
    return new Target(goos, goarch, tags, tests, tools, true);
  }

  public Target withTests(boolean follow) {
    return new Target(goos, goarch, tags, follow, tools, everyPlatform);
  }

  public Target withTools(boolean follow) {
    return new Target(goos, goarch, tags, tests, follow, everyPlatform);
  }

  /** Replaces the tags with those in a list separated by commas or spaces. */
  public Target withTags(String list) {
    Set<String> parsed = new HashSet<>(Arrays.asList(list.split("[,\\s]+")));
    parsed.remove("");
    return new Target(goos, goarch, parsed, tests, tools, everyPlatform);
  }

  public Target withTag(String tag) {
    return withTags(tagList() + "," + tag);
  }

  public String tagList() {
    return String.join(",", new TreeSet<>(tags));
  }

  /** Such as "linux/amd64, with tests". */
  public String describe() {
    return platform()
        + (tests ? ", with tests" : "")
        + (tools ? ", with tools" : "")
        + (tags.isEmpty() ? "" : ", tags " + tagList());
  }
}
