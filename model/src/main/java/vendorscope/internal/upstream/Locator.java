package vendorscope.internal.upstream;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.RepositoryRoots;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.glide.Mirrors;
import vendorscope.internal.tool.glide.Mirrors.Mirror;
import vendorscope.internal.tool.legacy.Source;

/**
 * Finds the repository of an import path: by a mirror, a static rule, gopkg.in's scheme, then the
 * path's go-get page. Safe for use from several threads.
 */
public final class Locator {
  private static final Pattern GOPKG =
      Pattern.compile("gopkg\\.in/(?:([^/]+)/)??([^/]+)\\.v(\\d+)(-unstable)?(?=/|$)");
  private static final Pattern SUFFIX = Pattern.compile(".*\\.(git|hg|svn|bzr)/?");
  private static final String HTTPS = "https://";

  private final Path base;
  private final Environment environment;
  private final Mirrors mirrors;
  private final boolean plainHttp;
  private final Map<String, Optional<GoGetPage.Import>> pages = new ConcurrentHashMap<>();

  /**
   * Reads the mirrors.
   *
   * @param base the folder from which relative addresses are seen
   * @param plainHttp whether a go-get page may come over http from any host, as it may in dep
   */
  public Locator(Path base, Environment environment, boolean plainHttp) {
    this.base = base;
    this.environment = environment;
    this.plainHttp = plainHttp;
    mirrors = Mirrors.read(environment);
  }

  /** The project's folder. */
  Path base() {
    return base;
  }

  /** A locator that goes only by what is known already. */
  Locator offline() {
    return new Locator(base, environment.withOffline(true), plainHttp);
  }

  /**
   * The import path of the repository that holds a package. If nothing tells, the package's own.
   */
  public String rootOf(String path) {
    for (String prefix = path; !prefix.isEmpty(); prefix = ImportPaths.parent(prefix)) {
      Optional<Mirror> mirror = mirrors.find(HTTPS + prefix);
      if (mirror.isPresent()) {
        return ImportPaths.within(prefix, mirror.get().base()) && !mirror.get().base().isEmpty()
            ? mirror.get().base()
            : prefix;
      }
    }
    Matcher gopkg = GOPKG.matcher(path);
    return RepositoryRoots.byRule(path)
        .or(() -> gopkg.lookingAt() ? Optional.of(gopkg.group()) : Optional.empty())
        .or(() -> page(path).map(GoGetPage.Import::prefix))
        .or(() -> RepositoryRoots.byCustom(path))
        .orElse(path);
  }

  /** Where to fetch a dependency from. */
  public Remote locate(String name, Source source) {
    if (!source.own() && !source.isImportPath() && !source.address().equals(HTTPS + name)) {
      return through(name, source.address(), source.vcs(), "");
    }
    String path = source.isImportPath() ? source.address() : name;
    String root = rootOf(path);
    String folder = ImportPaths.below(path, root);
    Matcher gopkg = GOPKG.matcher(root);
    if (mirrors.find(HTTPS + root).isPresent() || RepositoryRoots.byRule(root).isPresent()) {
      return through(name, HTTPS + root, source.vcs(), folder);
    }
    if (gopkg.matches()) {
      return through(
          name,
          HTTPS
              + "github.com/"
              + requireNonNullElse(gopkg.group(1), "go-" + gopkg.group(2))
              + "/"
              + gopkg.group(2),
          "git",
          folder);
    }
    Optional<GoGetPage.Import> page = page(path);
    return through(
        name,
        page.map(GoGetPage.Import::url).orElse(HTTPS + root),
        page.map(GoGetPage.Import::vcs).orElse(source.vcs()),
        folder);
  }

  /** The one major version that a gopkg.in path offers, as a test for tags and branches. */
  static Optional<Predicate<String>> gopkgSeries(String name) {
    Matcher gopkg = GOPKG.matcher(name);
    return gopkg.lookingAt()
        ? Optional.of(
            Pattern.compile(
                    "v"
                        + gopkg.group(3)
                        + "(\\.\\d+){0,2}"
                        + requireNonNullElse(gopkg.group(4), ""))
                .asMatchPredicate())
        : Optional.empty();
  }

  private Remote through(String name, String address, String vcs, String folder) {
    Optional<Mirror> mirror = mirrors.find(address);
    String url = mirror.map(Mirror::repo).orElse(address);
    if (url.startsWith("-") || url.matches("(?s).*(\\p{Cntrl}|://-|@-).*")) {
      throw new ChangeException(
          "\""
              + Words.withoutCredentials(url)
              + "\", given for "
              + name
              + ", is not the address of a repository.");
    }
    if (mirror.isPresent() && new Source(url, "").isImportPath()) {
      url = HTTPS + url;
    } else if (!Source.onNetwork(url) && !url.startsWith("file:")) {
      url = base.resolve(url).normalize().toString();
    }
    String stated = mirror.map(Mirror::vcs).orElse(vcs);
    return new Remote(
        name,
        url,
        stated.isEmpty() ? guessVcs(url) : stated,
        folder,
        mirror.isPresent() ? address : url);
  }

  private static String guessVcs(String url) {
    Optional<Path> local =
        Source.onNetwork(url)
            ? Optional.empty()
            : PathText.parse(
                url.replaceFirst("^file:(//)?(/(?=[A-Za-z]:))?", "").replace("%20", " "));
    if (local.isPresent()) {
      Path dir = local.get();
      for (String vcs : List.of("git", "hg", "bzr")) {
        if (Files.exists(dir.resolve("." + vcs))) {
          return vcs;
        }
      }
      if (FileTrees.upwards(dir).anyMatch(folder -> Files.exists(folder.resolve("db/fs-type")))) {
        return "svn";
      }
    }
    Matcher suffix = SUFFIX.matcher(url);
    if (url.matches("(svn|bzr)(\\+ssh)?://.*")) {
      return url.substring(0, 3);
    }
    if (suffix.matches()) {
      return suffix.group(1);
    }
    return url.startsWith(HTTPS + "launchpad.net/")
        ? "bzr"
        : url.startsWith(HTTPS + "code.google.com/") ? "hg" : "git";
  }

  private Optional<GoGetPage.Import> page(String path) {
    if (!pages.containsKey(path)) {
      Optional<GoGetPage.Import> found = new GoGetPage(environment, plainHttp).find(path);
      pages.put(path, found);
      found.ifPresent(page -> pages.put(page.prefix(), found));
    }
    return pages.getOrDefault(path, Optional.empty());
  }
}
