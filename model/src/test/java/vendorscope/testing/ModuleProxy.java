package vendorscope.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import vendorscope.internal.machine.FileTrees;

/** A module proxy on loopback that records what it is asked, and can drop connections. */
public final class ModuleProxy implements AutoCloseable {
  private final HttpServer server;
  private final Map<String, byte[]> served = new ConcurrentHashMap<>();
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private volatile String dropped = "";

  /** Starts it, and makes it the sandbox's GOPROXY. */
  public ModuleProxy(Sandbox sandbox) throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          String path = exchange.getRequestURI().getPath();
          requests.add(path);
          byte[] body = served.get(path);
          exchange.getResponseHeaders().add("Connection", "close");
          if (path.matches(dropped)) {
            exchange.close();
          } else {
            GitServer.reply(
                exchange,
                body == null ? 404 : 200,
                body == null ? "not found".getBytes(UTF_8) : body);
          }
        });
    server.start();
    sandbox
        .set("GOPROXY", "http://127.0.0.1:" + server.getAddress().getPort())
        .set("GOVCS", "*:off");
  }

  /**
   * Publishes modules from the lines of {@link ModuleText}, with a version after each name: {@code
   * web v1.1.0 log@v1.0.0}.
   */
  public ModuleProxy publish(String... lines) throws IOException {
    for (String line : lines) {
      publish(line, Map.of());
    }
    return this;
  }

  /** The same for one, with further files. */
  public void publish(String line, Map<String, String> more) throws IOException {
    String[] words = (line + " ").split(" ", 3);
    String path = ModuleText.HOST + words[0];
    String version = words[1];
    Map<String, String> files = ModuleText.files(words[0] + " " + words[2]);
    files.putAll(more);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(path + "@" + version + "/" + file.getKey()));
        zip.write(file.getValue().getBytes(UTF_8));
      }
    }
    String folder = "/" + path + "/@v/";
    served.put(folder + version + ".zip", bytes.toByteArray());
    served.put(folder + version + ".mod", files.get("go.mod").getBytes(UTF_8));
    served.put(
        folder + version + ".info",
        ("{\"Version\":\"" + version + "\",\"Time\":\"2024-01-01T00:00:00Z\"}").getBytes(UTF_8));
    served.put(
        folder + "list",
        (new String(served.getOrDefault(folder + "list", new byte[0]), UTF_8) + version + "\n")
            .getBytes(UTF_8));
  }

  /** Makes a version one that has only just been published. */
  public void young(String name, String version) {
    served.put(
        "/" + ModuleText.HOST + name + "/@v/" + version + ".info",
        ("{\"Version\":\"" + version + "\",\"Time\":\"" + Instant.now() + "\"}").getBytes(UTF_8));
  }

  /** Makes a version one whose date the proxy does not give. */
  public void undated(String name, String version) {
    served.put(
        "/" + ModuleText.HOST + name + "/@v/" + version + ".info",
        ("{\"Version\":\"" + version + "\"}").getBytes(UTF_8));
  }

  /** Stops serving a module's code, but not its go.mod. */
  public void withdrawCode(String name) {
    served
        .keySet()
        .removeIf(
            path -> path.startsWith("/" + ModuleText.HOST + name + "/") && path.endsWith(".zip"));
  }

  /** Stops serving a module, and takes it out of a sandbox's module cache. */
  public void withdraw(String name, Sandbox sandbox) throws IOException {
    served.keySet().removeIf(path -> path.startsWith("/" + ModuleText.HOST + name + "/"));
    Path cache = sandbox.dir().resolve("gopath/pkg/mod");
    List<Path> folders =
        new ArrayList<>(FileTrees.children(cache.resolve(ModuleText.HOST), name + "@*"));
    folders.addAll(FileTrees.children(cache.resolve("cache/download/" + ModuleText.HOST), name));
    for (Path folder : folders) {
      FileTrees.delete(folder);
    }
  }

  /** From now on, answers no request whose path matches. */
  public void drop(String pattern) {
    dropped = pattern;
  }

  /** The paths that were asked for since the last call. */
  public String takeRequests() {
    String all = String.join("\n", requests);
    requests.clear();
    return all;
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
