package vendorscope.internal.version;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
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

  /**
   * The newest version of each, as {@code path@version}. A major may have been skipped, or have
   * come before the library was a module, so the search goes a little past a gap.
   *
   * @throws ChangeException if an answer could not be had
   */
  List<String> of(String path, List<String> versions) throws IOException {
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
    List<String> found = new ArrayList<>();
    // By its tags alone, a major from before modules cannot be told from a module.
    int next = Math.max(own + 1, byTags ? limit + 1 : limit);
    for (int end = Math.max(own, limit) + AT_ONCE; next <= end; ) {
      List<String> paths =
          IntStream.rangeClosed(next, end).mapToObj(major -> base + joint + major).toList();
      List<String> batch = byTags ? tagged(paths) : served(paths);
      found.addAll(batch);
      next = end + 1;
      end += batch.isEmpty() ? 0 : AT_ONCE;
    }
    return found;
  }

  private List<String> served(List<String> paths) throws IOException {
    List<String> found = new ArrayList<>();
    proxies
        .orElseThrow()
        .answers(paths.stream().map(path -> path + "@latest").toList())
        .forEach(
            (path, answer) -> {
              if (answer.failure() == null) {
                found.add(path + "@" + answer.version());
              } else {
                requireAnswered(answer.failure());
              }
            });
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
