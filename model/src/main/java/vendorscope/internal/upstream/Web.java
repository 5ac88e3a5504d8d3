package vendorscope.internal.upstream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.ProxySelector;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.Progress;

/** Plain downloads, through the user's proxy. */
public final class Web {
  static final Duration PATIENCE = Duration.ofSeconds(20);
  private static final long POLL_MILLISECONDS = 50;

  private Web() {}

  /**
   * A whole file; empty if the server has none.
   *
   * @throws IOException if it is cut off, stalls, or has more than {@code most} bytes
   */
  public static Optional<byte[]> get(
      Environment environment, String address, int most, Progress progress) throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    CompletableFuture<HttpResponse<Void>> answer;
    try {
      URI uri = URI.create(address);
      HttpRequest.Builder request = HttpRequest.newBuilder(uri);
      if (uri.getUserInfo() != null) {
        request.header(
            "Authorization",
            "Basic " + Base64.getEncoder().encodeToString(uri.getUserInfo().getBytes(UTF_8)));
      }
      answer =
          client(environment, uri, uri.getUserInfo() == null)
              .sendAsync(
                  request.build(),
                  HttpResponse.BodyHandlers.ofByteArrayConsumer(
                      part ->
                          part.filter(bytes -> body.size() <= most).ifPresent(body::writeBytes)));
    } catch (IllegalArgumentException e) {
      throw new IOException("that is not a web address", e);
    }
    try {
      int status = await(answer, body, most, progress).statusCode();
      if (status != 200 && status != 404) {
        throw new IOException("the server answered " + status);
      }
      return status == 200 ? Optional.of(body.toByteArray()) : Optional.empty();
    } finally {
      answer.cancel(true);
    }
  }

  /** A request with a password must not follow redirects, or it would take that to another host. */
  static HttpClient client(Environment environment, URI address, boolean redirects) {
    return HttpClient.newBuilder()
        .version(HttpClient.Version.HTTP_1_1)
        .followRedirects(redirects ? HttpClient.Redirect.NORMAL : HttpClient.Redirect.NEVER)
        .proxy(
            Proxies.forAddress(environment, address)
                .map(ProxySelector::of)
                .orElse(ProxySelector.getDefault()))
        .connectTimeout(PATIENCE)
        .build();
  }

  private static HttpResponse<Void> await(
      CompletableFuture<HttpResponse<Void>> answer,
      ByteArrayOutputStream body,
      int most,
      Progress progress)
      throws IOException {
    Instant heard = Instant.now();
    int size = 0;
    while (true) {
      boolean done = answer.isDone();
      progress.checkCancelled();
      if (body.size() > most) {
        throw new IOException("it is too large");
      }
      if (body.size() > size) {
        size = body.size();
        heard = Instant.now();
      } else if (heard.plus(PATIENCE).isBefore(Instant.now())) {
        throw new IOException("no answer for " + PATIENCE.toSeconds() + " seconds");
      }
      try {
        HttpResponse<Void> response = answer.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        if (done) {
          return response;
        }
      } catch (TimeoutException e) {
        // It is still arriving.
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw new IOException(
            e.getCause() instanceof ConnectException
                ? "no connection"
                : size > 0 || body.size() > 0
                    ? "the download was cut off"
                    : Failures.describe(Objects.requireNonNullElse(e.getCause(), e)),
            e);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
    }
  }
}
