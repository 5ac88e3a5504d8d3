package vendorscope.internal.version;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Versions;
import vendorscope.internal.upstream.GoException;
import vendorscope.internal.upstream.ModuleVersions;

/**
 * Finds the later majors of a module, and clones no repository to do it.
 *
 * @param go asks as the user's settings have it
 * @param proxies asks only the proxies; empty if there are none
 */
record NewerMajors(GoSettings settings, ModuleVersions go, Optional<ModuleVersions> proxies) {
  private static final int AT_ONCE = 2;

  /** The major versions of a module to ask about next, from {@code first} to {@code last}. */
  private record Probe(String prefix, int first, int last, boolean byTags) {
    List<String> paths() {
      return IntStream.rangeClosed(first, last).mapToObj(major -> prefix + major).toList();
    }

    Probe next() {
      return new Probe(prefix, last + 1, last + AT_ONCE, byTags);
    }
  }

  /** Asks the first question about several modules in one run, given the versions of each. */
  Map<String, ModuleVersions.Answer> askAhead(Map<String, List<String>> versions)
      throws IOException {
    List<String> paths =
        versions.entrySet().stream()
            .map(each -> firstProbe(each.getKey(), each.getValue()))
            .filter(probe -> !probe.byTags())
            .flatMap(probe -> probe.paths().stream())
            .distinct()
            .toList();
    try {
      return paths.isEmpty() ? Map.of() : latest(paths);
    } catch (ChangeException e) {
      // Each module is then asked about alone, and gets its own failure.
      return Map.of();
    }
  }

  /**
   * The newest version of each, as {@code path@version}. A major may have been skipped, or have
   * come before the library was a module, so the search goes a little past a gap.
   *
   * @param ahead what {@link #askAhead} found
   * @throws ChangeException if an answer could not be had
   */
  List<String> of(String path, List<String> versions, Map<String, ModuleVersions.Answer> ahead)
      throws IOException {
    List<String> found = new ArrayList<>();
    for (Probe probe = firstProbe(path, versions); ; probe = probe.next()) {
      if (!found.addAll(probe.byTags() ? tagged(probe.paths()) : served(probe.paths(), ahead))) {
        return found;
      }
    }
  }

  private Probe firstProbe(String path, List<String> versions) {
    String base = ImportPaths.withoutMajor(path);
    String joint = path.startsWith("gopkg.in/") ? ".v" : "/v";
    String suffix = path.substring(base.length()).replaceAll("\\D", "");
    int own = suffix.isEmpty() ? 1 : Integer.parseInt(suffix);
    int limit =
        versions.stream()
            .filter(version -> version.matches("v\\d{1,2}\\..*"))
            .mapToInt(version -> Integer.parseInt(version.substring(1, version.indexOf('.'))))
            .max()
            .orElse(own);
    boolean byTags =
        proxies.isEmpty() || (settings.bypassesProxy(path) && !settings.environment().offline());
    // By its tags alone, a major from before modules cannot be told from a module.
    return new Probe(
        base + joint,
        Math.max(own + 1, byTags ? limit + 1 : limit),
        Math.max(own, limit) + AT_ONCE,
        byTags);
  }

  private Map<String, ModuleVersions.Answer> latest(List<String> paths) throws IOException {
    return proxies.orElseThrow().answers(paths.stream().map(path -> path + "@latest").toList());
  }

  private List<String> served(List<String> paths, Map<String, ModuleVersions.Answer> ahead)
      throws IOException {
    List<String> found = new ArrayList<>();
    Map<String, ModuleVersions.Answer> answers =
        ahead.keySet().containsAll(paths) ? ahead : latest(paths);
    for (String path : paths) {
      ModuleVersions.Answer answer = answers.get(path);
      if (answer != null && answer.failure() != null) {
        requireAnswered(answer.failure());
      } else if (answer != null) {
        found.add(path + "@" + answer.version());
      }
    }
    return found;
  }

  /** Listing versions reads only the names of a repository's tags. */
  private List<String> tagged(List<String> paths) throws IOException {
    List<String> found = new ArrayList<>();
    for (String path : paths) {
      try {
        List<String> all = go.versions(path, true);
        all.stream()
            .filter(version -> !Versions.prerelease(version))
            .findFirst()
            .or(() -> all.stream().findFirst())
            .ifPresent(version -> found.add(path + "@" + version));
      } catch (GoException e) {
        requireAnswered(e);
      }
    }
    return found;
  }

  private static void requireAnswered(GoException failure) {
    if (failure.kind() == ChangeException.Kind.UNAVAILABLE || failure.output().forbidden()) {
      throw failure;
    }
  }
}
