package vendorscope.internal.upstream;

import java.io.IOException;
import java.net.ProxySelector;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import vendorscope.internal.project.ImportPaths;

/** Reads the {@code go-import} tag with which a vanity import path names its repository. */
final class GoGetPage {
  private static final Duration TIME_LIMIT = Duration.ofSeconds(20);
  private static final Pattern META = Pattern.compile("<meta\\s[^>]*>", Pattern.CASE_INSENSITIVE);
  private static final Pattern GO_IMPORT = Pattern.compile("name\\s*=\\s*[\"']?go-import\\b");
  private static final Pattern CONTENT =
      Pattern.compile(
          "content\\s*=\\s*[\"']\\s*(\\S+)\\s+(git|hg|svn|bzr)\\s+((?:https|ssh|git\\+ssh)://[^\\s\"']+)");

  /** The tool and the address that a page names. */
  record Source(String vcs, String url) {}

  private GoGetPage() {}

  /** Empty if the page cannot be had or names nothing; glide then uses the address itself. */
  static Optional<Source> find(String address, String root) {
    HttpClient client =
        HttpClient.newBuilder()
            .followRedirects(HttpClient.Redirect.NORMAL)
            .proxy(ProxySelector.getDefault())
            .connectTimeout(TIME_LIMIT)
            .build();
    try {
      HttpRequest request =
          HttpRequest.newBuilder(URI.create(address + "?go-get=1")).timeout(TIME_LIMIT).build();
      return parse(client.send(request, HttpResponse.BodyHandlers.ofString()).body(), root);
    } catch (IOException | IllegalArgumentException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  private static Optional<Source> parse(String page, String root) {
    return META.matcher(page)
        .results()
        .map(MatchResult::group)
        .filter(GO_IMPORT.asPredicate())
        .map(CONTENT::matcher)
        .filter(content -> content.find() && ImportPaths.within(root, content.group(1)))
        .map(content -> new Source(content.group(2), content.group(3)))
        .findFirst();
  }
}
