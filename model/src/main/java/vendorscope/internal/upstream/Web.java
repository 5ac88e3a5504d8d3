package vendorscope.internal.upstream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpEntity;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Progress;

/** Plain downloads, which follow redirects. */
public final class Web {
  private static final Duration PATIENCE = Duration.ofSeconds(20);
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final int MOST_REQUESTS = 10;

  /** What a server said in the end. */
  public static final class Answer {
    private final int status;
    private final byte[] body;

    private Answer(int status, byte[] body) {
      this.status = status;
      this.body = body;
    }

    public int status() {
      return status;
    }

    /** Empty if the server sent something in its place. */
    public Optional<byte[]> file() {
      return status == 200 ? Optional.of(body) : Optional.empty();
    }

    String text() {
      return new String(body, UTF_8);
    }
  }

  private Web() {}

  /**
   * Asks for a file.
   *
   * @throws IOException if there is no answer, or it is cut off, stalls, or has more than {@code
   *     most} bytes
   */
  public static Answer get(Environment environment, String address, int most, Progress progress)
      throws IOException {
    return get(environment, WebAddress.of(address), true, most, progress);
  }

  /** The same, with a choice of whether certificates are checked. */
  static Answer get(
      Environment environment, WebAddress first, boolean verifies, int most, Progress progress)
      throws IOException {
    try (WebClient client = new WebClient(environment, PATIENCE, verifies, progress)) {
      WebAddress address = first;
      for (int i = 0; i < MOST_REQUESTS; i++) {
        Optional<WebAddress.Login> login = address.login();
        ClassicHttpResponse response =
            client.send(
                "GET",
                address,
                request ->
                    login.ifPresent(each -> request.setHeader("Authorization", each.header())));
        Header location = response.getFirstHeader("Location");
        if (location == null || !REDIRECTS.contains(response.getCode())) {
          return read(client, response, most);
        }
        WebClient.discard(response);
        address = follow(address, location.getValue());
      }
      throw new IOException("it redirects " + MOST_REQUESTS + " times or more");
    }
  }

  private static WebAddress follow(WebAddress from, String location) throws IOException {
    WebAddress next =
        from.redirected(location)
            .filter(each -> each.scheme().matches("https?"))
            .orElseThrow(
                () -> new IOException("it redirects to something that is not a web address"));
    if (from.secure() && !next.secure()) {
      throw new IOException(
          "it redirects from https to http://" + next.authority() + ", which is not secure");
    }
    return next;
  }

  private static Answer read(WebClient client, ClassicHttpResponse response, int most)
      throws IOException {
    HttpEntity entity = response.getEntity();
    byte[] body;
    try {
      // Closing the stream would read it to its end, so that is left to the client.
      body =
          entity == null ? new byte[0] : client.await(() -> content(entity).readNBytes(most + 1));
    } catch (IOException e) {
      throw new IOException(
          e instanceof InterruptedIOException ? client.describe(e) : "the download was cut off", e);
    }
    if (body.length > most && response.getCode() == 200) {
      throw new IOException("it is too large");
    }
    return new Answer(response.getCode(), body);
  }

  /** A bucket sends a file as it was stored, packed or not. */
  private static InputStream content(HttpEntity entity) throws IOException {
    return "gzip".equalsIgnoreCase(entity.getContentEncoding())
        ? new GZIPInputStream(entity.getContent())
        : entity.getContent();
  }
}
