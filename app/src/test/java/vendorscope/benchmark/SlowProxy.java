package vendorscope.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A module proxy on loopback that takes 40 ms over each answer. Every module has six versions. */
final class SlowProxy implements AutoCloseable {
  static final int MODULES = 120;
  private static final int DELAY_MILLISECONDS = 40;
  private static final Pattern REQUEST =
      Pattern.compile("/(bench\\.test/lib\\d+)/@v/(?:list|(v1\\.[0-5]\\.0)\\.(info|mod))");

  private final HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  SlowProxy() throws IOException {
    // Without this, each answer waits a further 40 ms for an acknowledgement.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 500);
    server.setExecutor(threads);
    server.createContext("/", SlowProxy::answer);
    server.start();
  }

  /** A go.mod that requires the first version of each. */
  static String goMod() {
    return IntStream.range(0, MODULES)
        .mapToObj(i -> "require bench.test/lib" + i + " v1.0.0\n")
        .collect(Collectors.joining("", "module bench.test/app\ngo 1.21\n", ""));
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  private static void answer(HttpExchange exchange) throws IOException {
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(DELAY_MILLISECONDS));
    Matcher asked = REQUEST.matcher(exchange.getRequestURI().getPath());
    boolean known = asked.matches();
    byte[] body = (known ? body(asked) : "not found").getBytes(UTF_8);
    exchange.sendResponseHeaders(known ? 200 : 404, body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }

  private static String body(Matcher asked) {
    if (asked.group(2) == null) {
      return IntStream.range(0, 6).mapToObj(i -> "v1." + i + ".0\n").collect(Collectors.joining());
    }
    return asked.group(3).equals("mod")
        ? "module " + asked.group(1) + "\ngo 1.21\n"
        : "{\"Version\":\"" + asked.group(2) + "\",\"Time\":\"2024-01-01T00:00:00Z\"}";
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
