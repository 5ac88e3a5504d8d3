package vendorscope.internal.upstream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpExchange;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Progress;
import vendorscope.internal.tool.glide.RememberedRoots;
import vendorscope.testing.CompanyNetwork;
import vendorscope.testing.GitServer;
import vendorscope.testing.Needs;
import vendorscope.testing.Sandbox;

/** Downloads and go-get pages, behind a company's proxies and certificate. */
class WebTest {
  private final AtomicBoolean hanging = new AtomicBoolean();
  private Sandbox sandbox;
  private CompanyNetwork network;

  @BeforeEach
  void start(@TempDir Path temporary) throws Exception {
    sandbox = new Sandbox(temporary);
    network = new CompanyNetwork(sandbox, this::serve);
    network.route(sandbox, "http");
  }

  @AfterEach
  void stop() throws IOException {
    network.close();
  }

  /** Unless it is told otherwise, it answers with the passwords that it got. */
  private void serve(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getPath();
    String login =
        Stream.of("Authorization", "Proxy-Authorization")
            .flatMap(name -> Stream.ofNullable(exchange.getRequestHeaders().getFirst(name)))
            .collect(Collectors.joining());
    if (path.equals("/hang")) {
      exchange.sendResponseHeaders(200, 0);
      exchange.getResponseBody().flush();
      hanging.set(true);
    } else if (path.equals("/to") || path.equals("/loop")) {
      exchange
          .getResponseHeaders()
          .add("Location", requireNonNullElse(exchange.getRequestURI().getQuery(), path));
      GitServer.reply(exchange, 302, new byte[0]);
    } else if (path.equals("/team/lib") && login.equals(CompanyNetwork.basic("me:word"))) {
      GitServer.reply(
          exchange,
          404,
          "<meta name=\"go-import\" content=\"code.test/team/lib git https://other.test/lib\">"
              .getBytes(UTF_8));
    } else {
      GitServer.reply(exchange, 200, ("got " + login).getBytes(UTF_8));
    }
  }

  private String get(String address) throws IOException {
    return Web.get(sandbox.environment(), address, 1000, Progress.NONE).text();
  }

  private void assertFails(String address, String words) {
    String message =
        String.valueOf(assertThrows(IOException.class, () -> get(address)).getMessage());
    assertTrue(message.contains(words) && !message.contains("secret"), message);
  }

  @Test
  void trustsWhatTheVariablesNameAndOnlyForItsHosts() throws IOException {
    assertEquals("got ", get(network.direct()));
    assertFails("https://third.test", "no secure connection");
    sandbox.set("SSL_CERT_FILE", "");
    assertFails(network.direct(), "unknown authority");
    Sandbox.edit(
        network.certificate(),
        text -> "-----BEGIN CERTIFICATE-----\ntorn\n-----END CERTIFICATE-----\n" + text);
    sandbox.set(
        "SSL_CERT_DIR",
        sandbox.dir().resolve("absent") + File.pathSeparator + network.certificate().getParent());
    assertEquals("got ", get(network.direct()));
  }

  @Test
  void eachKindOfProxyGetsItsPasswordAndTheServerDoesNot() throws IOException {
    for (String kind : List.of("http", "https", "socks5")) {
      String proxy = network.proxy(kind);
      for (String scheme : List.of("http", "https")) {
        String variable = scheme.toUpperCase(Locale.ROOT) + "_PROXY";
        sandbox.set(variable, proxy);
        assertEquals("got ", get(scheme + "://code.test"), kind + " for " + scheme);
        sandbox.set(variable, proxy.replace(CompanyNetwork.LOGIN, "me:secret"));
        assertFails(scheme + "://code.test", "password");
      }
    }
  }

  @Test
  void aProxysFaultIsNotTakenForTheServersAnswer() {
    assertFails("https://barred.test", "the proxy answered 404");
    sandbox.set("HTTPS_PROXY", "http://me:secret/@127.0.0.1:1");
    assertFails(
        network.direct().replace("127.0.0.1", "code.test"),
        "HTTPS_PROXY is not the address of a proxy");
  }

  @Test
  void aRedirectKeepsAPasswordOnlyOnTheSameServerAndStaysSecure() throws IOException {
    String from = "https://me:secret@code.test/to?";
    String known = "got " + CompanyNetwork.basic("me:secret");
    assertEquals(known, get(from + "a/../b%20c"));
    assertEquals(known, get(from + "https://CODE.test:443/b"));
    assertEquals(known, get("http://me:secret@code.test/to?https://code.test/b"));
    assertEquals("got ", get(from + "//other.test/b"));
    assertEquals("got ", get(from + "https://code.test:8443/b"));
    assertEquals("got ", get(from + "https://other.test/to?https://code.test/b"));
    assertFails(from + "http://me:secret@code.test/b", "from https to http");
    assertFails(from + "file:///b", "not a web address");
    assertFails("https://code.test/loop", "redirects 10 times");
  }

  @Test
  void canBeCancelledWhileTheServerIsSilent() {
    Progress progress =
        new Progress() {
          @Override
          public void report(String message) {}

          @Override
          public boolean cancelled() {
            return hanging.get();
          }
        };
    assertThrows(
        CancellationException.class,
        () -> Web.get(sandbox.environment(), network.direct() + "/hang", 1000, progress));
  }

  @Test
  void aGoGetPageGetsThePasswordThatGoWouldSend() throws IOException {
    String right = " login me password word\n";
    Map<String, Boolean> files =
        Map.of(
            "machine code.test\r\n"
                + "  login me\r\n"
                + "  password word\r\n"
                + "machine code.test login x password y\n",
            true,
            "machine code.test login x password y\nmachine code.test/team" + right,
            true,
            "macdef a\nmachine code.test login x password y\n\nmachine code.test" + right,
            true,
            "machine other.test" + right + "default" + right,
            false,
            "default\nmachine code.test" + right,
            false);
    for (Map.Entry<String, Boolean> file : files.entrySet()) {
      FileTrees.write(sandbox.environment().home().resolve(".netrc"), file.getKey());
      assertEquals(file.getValue(), findsPage(), file.getKey());
      String said =
          sandbox
              .run(
                  sandbox.dir(),
                  Map.of("GOPROXY", "direct", "GOVCS", "*:off", "GOFLAGS", ""),
                  Needs.program("go"),
                  "list",
                  "-m",
                  "code.test/team/lib@latest")
              .err();
      // Go on Windows and macOS takes no certificate from a variable.
      if (Environment.hostOs().equals("linux")) {
        assertEquals(file.getValue(), said.contains("GOVCS disallows"), said);
      }
    }
  }

  @Test
  void aGoGetPageHeedsGoauthAndGoinsecure() throws IOException {
    Path netrc = sandbox.dir().resolve("logins");
    FileTrees.write(netrc, "machine code.test login me password word\n");
    sandbox.set("NETRC", netrc.toString()).set("SSL_CERT_FILE", "");
    assertFalse(findsPage());
    sandbox.set("GOINSECURE", "code.test");
    assertTrue(findsPage());
    sandbox.set("GOAUTH", "off");
    assertFalse(findsPage());
  }

  private boolean findsPage() throws IOException {
    Files.deleteIfExists(RememberedRoots.note(sandbox.environment(), "code.test/team/lib"));
    return new GoGetPage(sandbox.environment(), false).find("code.test/team/lib").isPresent();
  }
}
