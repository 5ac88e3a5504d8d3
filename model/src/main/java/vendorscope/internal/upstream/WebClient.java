package vendorscope.internal.upstream;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.UnknownHostException;
import java.security.GeneralSecurityException;
import java.security.InvalidAlgorithmParameterException;
import java.security.cert.CertPathBuilderException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import javax.net.ssl.SSLException;
import org.apache.hc.client5.http.SystemDefaultDnsResolver;
import org.apache.hc.client5.http.auth.UsernamePasswordCredentials;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.config.TlsConfig;
import org.apache.hc.client5.http.impl.ChainElement;
import org.apache.hc.client5.http.impl.auth.BasicScheme;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.CloseableHttpResponse;
import org.apache.hc.client5.http.impl.classic.HttpClientBuilder;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.protocol.HttpClientContext;
import org.apache.hc.client5.http.ssl.DefaultClientTlsStrategy;
import org.apache.hc.client5.http.ssl.HostnameVerificationPolicy;
import org.apache.hc.client5.http.ssl.NoopHostnameVerifier;
import org.apache.hc.client5.http.ssl.TlsSocketStrategy;
import org.apache.hc.client5.http.ssl.TrustAllStrategy;
import org.apache.hc.core5.http.ClassicHttpRequest;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.HttpStatus;
import org.apache.hc.core5.http.message.BasicClassicHttpRequest;
import org.apache.hc.core5.io.CloseMode;
import org.apache.hc.core5.ssl.SSLContexts;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.Progress;

/**
 * Sends single requests, through the user's proxy and trusting the user's authorities. Closing it
 * ends all that is under way.
 */
final class WebClient implements AutoCloseable {
  private static final long POLL_MILLISECONDS = 50;

  /** Marks a request that got further than the proxy's answer to CONNECT. */
  private static final String CONNECTED = "connected";

  private final Environment environment;
  private final Timeout patience;
  private final boolean verifies;
  private final Progress progress;
  private final Map<Optional<WebAddress>, CloseableHttpClient> byProxy = new HashMap<>();

  /**
   * Connects to nothing yet.
   *
   * @param patience how long a server may be silent
   * @param verifies whether a server's certificate is checked
   */
  WebClient(Environment environment, Duration patience, boolean verifies, Progress progress) {
    this.environment = environment;
    this.patience = Timeout.of(patience);
    this.verifies = verifies;
    this.progress = progress;
  }

  /**
   * Returns once the headers have come. It follows no redirect, and does not send the address's
   * password.
   */
  ClassicHttpResponse send(String method, WebAddress address, Consumer<ClassicHttpRequest> filler)
      throws IOException {
    Optional<WebAddress> proxy = Proxies.forAddress(environment, address);
    ClassicHttpRequest request =
        new BasicClassicHttpRequest(method, hostOf(address, address.port()), address.path());
    filler.accept(request);
    HttpClientContext context = HttpClientContext.create();
    proxy.filter(each -> !each.socks()).ifPresent(each -> logIn(each, context));
    CloseableHttpClient client = byProxy.computeIfAbsent(proxy, this::client);
    try {
      ClassicHttpResponse response = await(() -> client.executeOpen(null, request, context));
      if (response.getCode() == HttpStatus.SC_PROXY_AUTHENTICATION_REQUIRED) {
        throw new IOException("the proxy answered 407, so its password is missing or wrong");
      }
      if (context.getAttribute(CONNECTED) == null) {
        throw new IOException("the proxy answered " + response.getCode());
      }
      return response;
    } catch (IOException e) {
      if (e instanceof SSLException) {
        Authorities.forget();
      }
      throw new IOException(
          describe(e) + proxy.map(each -> " (the proxy is " + each.authority() + ")").orElse(""),
          e);
    }
  }

  /** Frees the connection of a response, without waiting for the rest of it. */
  static void discard(ClassicHttpResponse response) {
    CloseableHttpResponse.adapt(response).close(CloseMode.IMMEDIATE);
  }

  /** Does blocking work on another thread, so that the user can cancel it. */
  <T> T await(Callable<T> work) throws IOException {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task, "web");
    thread.setDaemon(true);
    thread.start();
    while (true) {
      progress.checkCancelled();
      try {
        return task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        // It is still arriving.
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof IOException failure
            ? failure
            : new IOException(Failures.describe(e), e);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
    }
  }

  /** A failure of the network in the user's words. */
  String describe(IOException failure) {
    if (failure instanceof InterruptedIOException) {
      return "no answer for " + patience.toSeconds() + " seconds";
    }
    if (failure instanceof UnknownHostException) {
      return "no such host";
    }
    if (failure instanceof ConnectException) {
      return "no connection";
    }
    Throwable root = failure;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      root = cause;
    }
    if (root instanceof CertPathBuilderException
        || root instanceof InvalidAlgorithmParameterException) {
      return "its certificate is signed by an unknown authority. Install that on this computer, or"
          + " name its file in SSL_CERT_FILE";
    }
    return failure instanceof SSLException
        ? "no secure connection: " + Failures.describe(root).replaceFirst("\\.$", "")
        : Failures.describe(failure);
  }

  @Override
  public void close() {
    byProxy.values().forEach(client -> client.close(CloseMode.IMMEDIATE));
  }

  /** Like go, it sends the password without being asked. */
  private static void logIn(WebAddress proxy, HttpClientContext context) {
    proxy
        .login()
        .ifPresent(
            login -> {
              BasicScheme basic = new BasicScheme();
              basic.initPreemptive(
                  new UsernamePasswordCredentials(login.user(), login.password().toCharArray()));
              context.resetAuthExchange(hostOf(proxy, proxy.portInUse()), basic);
            });
  }

  private static HttpHost hostOf(WebAddress address, int port) {
    return new HttpHost(address.secure() ? "https" : "http", address.host(), port);
  }

  private CloseableHttpClient client(Optional<WebAddress> proxy) {
    PoolingHttpClientConnectionManagerBuilder connections =
        PoolingHttpClientConnectionManagerBuilder.create()
            .setTlsSocketStrategy(
                (socket, host, port, settings, context) ->
                    tls().upgrade(socket, host, port, settings, context))
            .setDefaultTlsConfig(TlsConfig.custom().setHandshakeTimeout(patience).build())
            .setDefaultConnectionConfig(
                ConnectionConfig.custom()
                    .setConnectTimeout(patience)
                    .setSocketTimeout(patience)
                    .setValidateAfterInactivity(TimeValue.ZERO_MILLISECONDS)
                    .build());
    HttpClientBuilder builder =
        HttpClientBuilder.create()
            .setUserAgent("Vendorscope")
            .disableRedirectHandling()
            .disableAutomaticRetries()
            .disableCookieManagement()
            .disableAuthCaching()
            .disableContentCompression()
            .setDefaultRequestConfig(
                RequestConfig.custom()
                    .setAuthenticationEnabled(false)
                    .setProtocolUpgradeEnabled(false)
                    .build())
            .addExecInterceptorAfter(
                ChainElement.CONNECT.name(),
                CONNECTED,
                (request, scope, chain) -> {
                  scope.clientContext.setAttribute(CONNECTED, true);
                  return chain.proceed(request, scope);
                });
    if (proxy.isEmpty()) {
      builder.setProxySelector(ProxySelector.getDefault());
    } else if (proxy.get().socks()) {
      connections
          .setDetachedSocketFactory(unused -> new SocksSocket(proxy.get()))
          .setDnsResolver(
              new SystemDefaultDnsResolver() {
                @Override
                public List<InetSocketAddress> resolve(String host, int port) {
                  return List.of(InetSocketAddress.createUnresolved(host, port));
                }
              });
    } else {
      builder.setProxy(hostOf(proxy.get(), proxy.get().portInUse()));
    }
    return builder.setConnectionManager(connections.build()).build();
  }

  private TlsSocketStrategy tls() throws IOException {
    if (verifies) {
      return new DefaultClientTlsStrategy(
          Authorities.trustedIn(environment), HostnameVerificationPolicy.BUILTIN, null);
    }
    try {
      return new DefaultClientTlsStrategy(
          SSLContexts.custom().loadTrustMaterial(TrustAllStrategy.INSTANCE).build(),
          HostnameVerificationPolicy.CLIENT,
          NoopHostnameVerifier.INSTANCE);
    } catch (GeneralSecurityException e) {
      throw new IOException(e);
    }
  }
}
