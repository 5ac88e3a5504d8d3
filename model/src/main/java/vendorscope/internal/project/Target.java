package vendorscope.internal.project;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;

/** The build that a project is read for: platform, extra build tags, and whether tests count. */
public record Target(String goos, String goarch, Set<String> tags, boolean tests) {
  public Target {
    tags = Set.copyOf(tags);
  }

  public String platform() {
    return goos + "/" + goarch;
  }

  public Target withPlatform(String os, String arch) {
    return new Target(os, arch, tags, tests);
  }

  public Target withTests(boolean follow) {
    return new Target(goos, goarch, tags, follow);
  }

  /** Replaces the tags with those in a list separated by commas or spaces. */
  public Target withTags(String list) {
    Set<String> parsed = new HashSet<>(Arrays.asList(list.split("[,\\s]+")));
    parsed.remove("");
    return new Target(goos, goarch, parsed, tests);
  }

  /** Such as "linux/amd64, with tests". */
  public String describe() {
    return platform()
        + (tests ? ", with tests" : "")
        + (tags.isEmpty() ? "" : ", tags " + String.join(" ", new TreeSet<>(tags)));
  }
}
