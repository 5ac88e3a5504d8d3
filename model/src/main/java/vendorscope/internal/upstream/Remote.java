package vendorscope.internal.upstream;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import vendorscope.internal.format.glide.Mirrors;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.RepositoryRoots;
import vendorscope.internal.project.Words;

/** Where a dependency's repository is fetched from. */
public record Remote(String dependency, String url) {
  private static final Pattern NETWORK = Pattern.compile("(?!file:)([\\w+]+://|[^/\\\\]{2,}:).*");

  /**
   * Finds the repository: a mirror, else the manifest's fork, else what the import path leads to.
   *
   * @param repo the manifest's address, or ""; a relative folder is seen from {@code base}
   * @param vcs the manifest's version control system, or ""
   */
  public static Remote locate(
      String dependency, String repo, String vcs, Path base, Environment environment) {
    String url = repo.isEmpty() ? "https://" + dependency : repo;
    String kind = vcs;
    Optional<Mirrors.Mirror> mirror = Mirrors.find(environment, url);
    if (mirror.isPresent()) {
      url = mirror.get().repo();
      kind = mirror.get().vcs();
    } else if (url.equals("https://" + dependency)
        && !environment.offline()
        && RepositoryRoots.byRule(dependency).isEmpty()) {
      GoGetPage.Source source =
          GoGetPage.find(url, dependency).orElse(new GoGetPage.Source(kind, url));
      url = source.url();
      kind = source.vcs();
    }
    if (!kind.isEmpty() && !kind.equals("git")) {
      throw new ChangeException(
          dependency
              + " is kept in "
              + kind
              + ", and only git repositories can be fetched. It can still be pinned at its locked"
              + " revision.");
    }
    boolean folder = !NETWORK.matcher(url).matches() && !url.startsWith("file:");
    return new Remote(dependency, folder ? base.resolve(url).normalize().toString() : url);
  }

  boolean local() {
    return !NETWORK.matcher(url).matches();
  }

  @Override
  public String toString() {
    return Words.withoutCredentials(url);
  }
}
