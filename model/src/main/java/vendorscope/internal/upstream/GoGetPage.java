package vendorscope.internal.upstream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.glide.RememberedRoots;

/**
 * Reads the {@code go-import} tag with which a vanity import path names its repository.
 *
 * @param plainHttp whether any host may answer over http; else only those that GOINSECURE names
 */
record GoGetPage(Environment environment, boolean plainHttp) {

  private static final int LARGEST_PAGE = 8 << 20;
  private static final Pattern META = Pattern.compile("<meta\\s[^>]*>", Pattern.CASE_INSENSITIVE);
  private static final Pattern GO_IMPORT = Pattern.compile("name\\s*=\\s*[\"']?go-import\\b");
  private static final Pattern CONTENT =
      Pattern.compile(
          "content\\s*=\\s*[\"']\\s*(\\S+)\\s+(git|hg|svn|bzr)\\s+([\\w+]+://[^\\s\"']+)");

  /** The root, the tool and the address that a page names. */
  record Import(String prefix, String vcs, String url) {}

  /**
   * Empty if the page cannot be had or names nothing. The last answer is kept, so that the download
   * cache can be found offline.
   */
  Optional<Import> find(String path) {
    Optional<Import> found = environment.offline() ? Optional.empty() : ask(path);
    try {
      if (found.isPresent()) {
        FileTrees.replace(
            note(found.get().prefix()),
            (found.get().vcs() + " " + Words.withoutCredentials(found.get().url()))
                .getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (String prefix = path;
        found.isEmpty() && !prefix.isEmpty();
        prefix = ImportPaths.parent(prefix)) {
      String[] noted = TextFile.read(note(prefix)).text().split(" ", 2);
      found = noted.length == 2 ? Optional.of(new Import(prefix, noted[0], noted[1])) : found;
    }
    return found;
  }

  private Path note(String prefix) {
    return RememberedRoots.note(environment, prefix);
  }

  private Optional<Import> ask(String path) {
    GoSettings settings = new GoSettings(environment);
    boolean unverified =
        Arrays.stream(settings.get("GOINSECURE").orElse("").split(","))
            .filter(glob -> !glob.isEmpty())
            .anyMatch(
                glob -> path.matches(Pattern.quote(glob).replace("*", "\\E[^/]*\\Q") + "(/.*)?"));
    boolean insecure = plainHttp || unverified || path.matches("127\\.0\\.0\\.1(:\\d+)?(/.*)?");
    for (String scheme : insecure ? List.of("https://", "http://") : List.of("https://")) {
      Optional<Import> found =
          WebAddress.parse(scheme + path + "?go-get=1")
              .flatMap(
                  address -> fetch(address.with(Netrc.loginFor(settings, address)), !unverified))
              .flatMap(page -> parse(page, path, insecure));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** As for go, a page counts whatever its status. */
  private Optional<String> fetch(WebAddress address, boolean verifies) {
    try {
      return Optional.of(
          Web.get(environment, address, verifies, LARGEST_PAGE, Progress.NONE).text());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** A page may never send us to a local folder, nor a secure one to an address that is not. */
  private static Optional<Import> parse(String page, String path, boolean insecure) {
    return META.matcher(page)
        .results()
        .map(MatchResult::group)
        .filter(GO_IMPORT.asPredicate())
        .map(CONTENT::matcher)
        .filter(content -> content.find() && ImportPaths.within(path, content.group(1)))
        .map(content -> new Import(content.group(1), content.group(2), content.group(3)))
        .filter(
            found ->
                found
                    .url()
                    .matches(
                        "(https|(git\\+|svn\\+|bzr\\+)?ssh"
                            + (insecure ? "|http|git|svn|bzr" : "")
                            + ")://.*"))
        .findFirst();
  }
}
