package vendorscope.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;

/** Answers git's HTTP requests with the real git. */
public final class GitServer {
  private GitServer() {}

  public static void serve(HttpExchange exchange, Path repository, Sandbox sandbox)
      throws IOException {
    boolean advertise = exchange.getRequestMethod().equals("GET");
    ProcessBuilder builder =
        new ProcessBuilder(
            "git",
            "upload-pack",
            "--stateless-rpc",
            advertise ? "--advertise-refs" : "--no-strict",
            repository.toString());
    builder.environment().putAll(sandbox.environment().variables());
    Process git = builder.start();
    boolean zipped = "gzip".equals(exchange.getRequestHeaders().getFirst("Content-Encoding"));
    try (OutputStream in = git.getOutputStream()) {
      (zipped ? new GZIPInputStream(exchange.getRequestBody()) : exchange.getRequestBody())
          .transferTo(in);
    }
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    body.writeBytes((advertise ? "001e# service=git-upload-pack\n0000" : "").getBytes(UTF_8));
    git.getInputStream().transferTo(body);
    exchange
        .getResponseHeaders()
        .add(
            "Content-Type",
            "application/x-git-upload-pack-" + (advertise ? "advertisement" : "result"));
    reply(exchange, 200, body.toByteArray());
  }

  public static void reply(HttpExchange exchange, int status, byte[] body) throws IOException {
    exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
    exchange.getResponseBody().write(body);
    exchange.close();
  }
}
