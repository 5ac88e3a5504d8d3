package vendorscope.internal.upstream;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Proxy;
import java.net.URL;
import java.security.SecureRandom;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.net.ssl.HostnameVerifier;
import javax.net.ssl.KeyManager;
import javax.net.ssl.TrustManager;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpEntity;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.eclipse.jgit.errors.TransportException;
import org.eclipse.jgit.transport.http.HttpConnection;
import org.eclipse.jgit.transport.http.HttpConnectionFactory;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.Words;

/**
 * One request of JGit's, sent by a {@link WebClient}. JGit follows redirects and logs in by itself.
 * Time limits and certificates are the client's business, so the methods that set them do nothing.
 */
final class GitRequest implements HttpConnection {
  private final WebClient client;
  private final URL url;
  private final Map<String, String> headers = new LinkedHashMap<>();
  private final ByteArrayOutputStream body = new ByteArrayOutputStream();
  private String method = "GET";
  private @Nullable ClassicHttpResponse response;

  private GitRequest(WebClient client, URL url) {
    this.client = client;
    this.url = url;
  }

  static HttpConnectionFactory sentBy(WebClient client) {
    return new HttpConnectionFactory() {
      @Override
      public HttpConnection create(URL url) {
        return new GitRequest(client, url);
      }

      @Override
      public HttpConnection create(URL url, Proxy usual) {
        return create(url);
      }
    };
  }

  @Override
  public void connect() throws IOException {
    answer();
  }

  private ClassicHttpResponse answer() throws IOException {
    if (response == null) {
      try {
        response = client.send(method, WebAddress.of(url.toString()), this::fill);
      } catch (IOException e) {
        // JGit would put its own words in the place of any other exception's.
        throw new TransportException(Failures.describe(e), e);
      }
      if (response.getCode() != HTTP_OK) {
        WebClient.discard(response);
      }
    }
    return response;
  }

  private void fill(ClassicHttpRequest request) {
    headers.forEach(request::setHeader);
    if (body.size() > 0) {
      request.setEntity(new ByteArrayEntity(body.toByteArray(), null));
    }
  }

  @Override
  public int getResponseCode() throws IOException {
    return answer().getCode();
  }

  @Override
  public String getResponseMessage() throws IOException {
    return Words.visible(requireNonNullElse(answer().getReasonPhrase(), ""));
  }

  @Override
  public InputStream getInputStream() throws IOException {
    ClassicHttpResponse answer = answer();
    HttpEntity entity = answer.getEntity();
    return new FilterInputStream(
        entity == null ? InputStream.nullInputStream() : entity.getContent()) {
      // The stream's own would first read all the rest, also of a fetch that was cancelled.
      @Override
      public void close() {
        WebClient.discard(answer);
      }
    };
  }

  @Override
  public Map<String, List<String>> getHeaderFields() {
    return Stream.ofNullable(response)
        .flatMap(known -> Stream.of(known.getHeaders()))
        .collect(
            Collectors.groupingBy(
                Header::getName,
                () -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER),
                Collectors.mapping(Header::getValue, Collectors.toList())));
  }

  @Override
  public List<String> getHeaderFields(String name) {
    return getHeaderFields().getOrDefault(name, List.of());
  }

  @Override
  public @Nullable String getHeaderField(String name) {
    return getHeaderFields(name).stream().findFirst().orElse(null);
  }

  @Override
  public @Nullable String getContentType() {
    return getHeaderField("Content-Type");
  }

  @Override
  public int getContentLength() {
    String length = getHeaderField("Content-Length");
    return length != null && length.matches("\\d{1,9}") ? Integer.parseInt(length) : -1;
  }

  @Override
  public URL getURL() {
    return url;
  }

  @Override
  public String getRequestMethod() {
    return method;
  }

  @Override
  public void setRequestMethod(String name) {
    method = name;
  }

  @Override
  public void setRequestProperty(String name, String value) {
    headers.put(name, value);
  }

  @Override
  public OutputStream getOutputStream() {
    return body;
  }

  @Override
  public boolean usingProxy() {
    return false;
  }

  @Override
  public void setUseCaches(boolean wanted) {}

  @Override
  public void setConnectTimeout(int milliseconds) {}

  @Override
  public void setReadTimeout(int milliseconds) {}

  @Override
  public void setInstanceFollowRedirects(boolean wanted) {}

  @Override
  public void setDoOutput(boolean wanted) {}

  @Override
  public void setFixedLengthStreamingMode(int length) {}

  @Override
  public void setChunkedStreamingMode(int length) {}

  @Override
  public void configure(KeyManager[] keys, TrustManager[] trust, SecureRandom random) {}

  @Override
  public void setHostnameVerifier(HostnameVerifier verifier) {}
}
