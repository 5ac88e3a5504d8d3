package vendorscope.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import vendorscope.internal.machine.FileTrees;

/**
 * A web server on loopback with its own certificate, for 127.0.0.1, code.test and other.test. Only
 * its proxies know those names.
 */
public final class CompanyNetwork implements Closeable {
  /** What the proxies ask for, as it is written in an address. */
  public static final String LOGIN = "corp%5Cme:p%40ss%3A%2F+%C3%BC";

  private static final String PLAIN_LOGIN = "corp\\me:p@ss:/+ü";
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Closeable> open = new CopyOnWriteArrayList<>();
  private final SSLContext tls = SSLContext.getInstance("TLS");
  private final HttpServer plain = HttpServer.create(new InetSocketAddress(LOOPBACK, 0), 0);
  private final HttpsServer secure = HttpsServer.create(new InetSocketAddress(LOOPBACK, 0), 0);
  private final Path certificate;

  public CompanyNetwork(Sandbox sandbox, HttpHandler site)
      throws IOException, GeneralSecurityException {
    Path file = sandbox.dir().resolve("server.p12");
    char[] password = "loopback".toCharArray();
    Sandbox.Result made =
        sandbox.run(
            sandbox.dir(),
            Map.of(),
            Path.of(System.getProperty("java.home"), "bin", "keytool"),
            "-J-XX:TieredStopAtLevel=1",
            "-genkeypair",
            "-keyalg",
            "EC",
            "-dname",
            "CN=loopback",
            "-ext",
            "san=ip:127.0.0.1,dns:code.test,dns:other.test",
            "-keystore",
            "server.p12",
            "-storepass",
            "loopback");
    assertEquals(0, made.status(), made.err());
    KeyStore store = KeyStore.getInstance(file.toFile(), password);
    KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
    keys.init(store, password);
    tls.init(keys.getKeyManagers(), null, null);
    certificate = sandbox.dir().resolve("certificates/company.pem");
    FileTrees.write(
        certificate,
        "-----BEGIN CERTIFICATE-----\n"
            + Base64.getMimeEncoder().encodeToString(store.getCertificate("mykey").getEncoded())
            + "\n-----END CERTIFICATE-----\n");
    secure.setHttpsConfigurator(new HttpsConfigurator(tls));
    for (HttpServer server : List.of(plain, secure)) {
      server.createContext("/", site);
      server.setExecutor(threads);
      server.start();
    }
  }

  /** A PEM file, alone in its folder. */
  public Path certificate() {
    return certificate;
  }

  /** The server's address with no proxy. */
  public String direct() {
    return "https://127.0.0.1:" + secure.getAddress().getPort();
  }

  /**
   * Starts an http, https or socks5 proxy, and returns its address with the password. Whatever the
   * name, it leads to the server.
   */
  public String proxy(String scheme) throws IOException {
    ServerSocket listener =
        scheme.equals("https")
            ? tls.getServerSocketFactory().createServerSocket(0, 0, LOOPBACK)
            : new ServerSocket(0, 0, LOOPBACK);
    open.add(listener);
    start(
        () -> {
          while (true) {
            Socket client = listener.accept();
            open.add(client);
            start(
                () -> {
                  try (client) {
                    return scheme.equals("socks5") ? serveSocks(client) : serveHttp(client);
                  }
                });
          }
        });
    return scheme + "://" + LOGIN + "@127.0.0.1:" + listener.getLocalPort();
  }

  /** Has a user trust the certificate, and go through a new proxy. */
  public void route(Sandbox sandbox, String scheme) throws IOException {
    String proxy = proxy(scheme);
    sandbox
        .set("SSL_CERT_FILE", certificate.toString())
        .set("HTTPS_PROXY", proxy)
        .set("HTTP_PROXY", proxy)
        .set("NO_PROXY", "");
  }

  public static String basic(String login) {
    return "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8));
  }

  @Override
  public void close() throws IOException {
    threads.shutdownNow();
    plain.stop(0);
    secure.stop(0);
    for (Closeable each : open) {
      each.close();
    }
  }

  /** A connection's failure shows at its other end. */
  private void start(Callable<Long> work) {
    threads.execute(new FutureTask<>(work));
  }

  private long serveHttp(Socket client) throws IOException {
    InputStream in = client.getInputStream();
    StringBuilder read = new StringBuilder();
    while (read.indexOf("\r\n\r\n") < 0) {
      read.append((char) new DataInputStream(in).readUnsignedByte());
    }
    String head = read.toString();
    int status =
        !head.contains("Proxy-Authorization: " + basic(PLAIN_LOGIN) + "\r\n")
            ? 407
            : head.startsWith("CONNECT barred.test") ? 404 : 200;
    if (status == 200 && !head.startsWith("CONNECT")) {
      return join(client, plain, head.replaceFirst("Proxy-Authorization: .*\r\n", ""));
    }
    client.getOutputStream().write(("HTTP/1.1 " + status + " \r\n\r\n").getBytes(UTF_8));
    return status == 200 ? join(client, secure, "") : 0;
  }

  private long serveSocks(Socket client) throws IOException {
    DataInputStream in = new DataInputStream(client.getInputStream());
    in.skipNBytes(1);
    in.skipNBytes(in.read());
    client.getOutputStream().write(new byte[] {5, 2});
    in.skipNBytes(1);
    boolean known =
        PLAIN_LOGIN.equals(
            new String(in.readNBytes(in.read()), UTF_8)
                + ":"
                + new String(in.readNBytes(in.read()), UTF_8));
    client.getOutputStream().write(new byte[] {1, (byte) (known ? 0 : 1)});
    assertEquals(0x05010003, in.readInt());
    in.skipNBytes(in.read());
    int port = in.readUnsignedShort();
    client.getOutputStream().write(new byte[] {5, 0, 0, 1, 0, 0, 0, 0, 0, 0});
    return join(client, port == 443 ? secure : plain, "");
  }

  private long join(Socket client, HttpServer target, String first) throws IOException {
    try (Socket server = new Socket(LOOPBACK, target.getAddress().getPort())) {
      server.getOutputStream().write(first.getBytes(ISO_8859_1));
      start(() -> client.getInputStream().transferTo(server.getOutputStream()));
      return server.getInputStream().transferTo(client.getOutputStream());
    }
  }
}
