package vendorscope.internal.upstream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.util.List;
import java.util.Map;
import org.apache.sshd.common.config.keys.PublicKeyEntry;
import org.apache.sshd.common.config.keys.writer.openssh.OpenSSHKeyPairResourceWriter;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.command.AbstractCommandSupport;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.change.Change;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.version.VersionCatalog;
import vendorscope.internal.version.VersionList;
import vendorscope.testing.CompanyNetwork;
import vendorscope.testing.GitServer;
import vendorscope.testing.Needs;
import vendorscope.testing.Recipes;
import vendorscope.testing.Sandbox;

/** Fetches from the real git, behind https and ssh servers on loopback. */
class GitTransportTest {
  private static final String WEB = "x.test/web";
  private static final InetSocketAddress LOOPBACK = new InetSocketAddress("127.0.0.1", 0);

  private Sandbox sandbox;
  private Path root;
  private Path upstream;

  @BeforeEach
  void setUp(@TempDir Path temporary) throws IOException {
    Needs.program("git");
    sandbox = new Sandbox(temporary);
    root = sandbox.install(Recipes.GLIDE);
    upstream = root.resolveSibling("upstream/git/x.test/web.git");
  }

  private void assertPinsFrom(String url) throws IOException {
    Sandbox.edit(root.resolve("glide.yaml"), text -> text + "  repo: " + url + "\n");
    Project project = sandbox.open(root);
    try (VersionCatalog catalog =
        new VersionCatalog(project, sandbox.environment(), Progress.NONE)) {
      assertEquals(
          List.of("v2.0.0", "v1.1.0", "v1.0.0", "master"),
          catalog.versions(project.dependency(WEB).orElseThrow()).rows().stream()
              .map(VersionList.Row::name)
              .toList());
    }
    sandbox.save(root, new Change.Pin(WEB, "v1.1.0", null));
    assertTrue(Files.readString(root.resolve("vendor/x.test/web/web.go")).contains("web 1.1"));
  }

  @Test
  void overAFileAddress() throws IOException {
    sandbox.goOffline();
    assertPinsFrom(upstream.toUri().toString());
  }

  @Test
  void overHttpsWithTheCredentialHelperAndThenOfflineFromTheCache() throws Exception {
    FileTrees.write(
        sandbox.environment().home().resolve(".gitconfig"),
        "[credential]\n\thelper = \"!f() { echo username=me; echo password=secret; }; f\"\n");
    try (CompanyNetwork network = new CompanyNetwork(sandbox, this::serveGit)) {
      sandbox.set("SSL_CERT_FILE", network.certificate().toString());
      assertPinsFrom(network.direct() + "/web.git");
    }
    sandbox.goOffline();
    sandbox.save(root, new Change.Pin(WEB, "v2.0.0", null));
    assertTrue(Files.readString(root.resolve("vendor/x.test/web/web.go")).contains("web 2.0"));
  }

  @Test
  void withTheUsersCertificateAuthorityAndNetrcFromAConditionalInclude() throws Exception {
    Path home = sandbox.environment().home();

    FileTrees.write(home.resolve("work"), "[http]\nsslCAInfo = ~/ca.pem\n");
    FileTrees.write(home.resolve(".gitconfig"), "[includeIf \"gitdir:app/\"]\npath = work\n");
    FileTrees.write(home.resolve(".netrc"), "machine 127.0.0.1 login me password secret\n");
    try (CompanyNetwork network = new CompanyNetwork(sandbox, this::serveGit)) {
      Files.copy(network.certificate(), home.resolve("ca.pem"));
      assertPinsFrom(network.direct() + "/web.git");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"http", "https", "socks5"})
  void throughAProxyWithAPasswordAndARedirectWithNoGitInstalled(String kind) throws Exception {
    try (CompanyNetwork network = redirecting()) {
      network.route(sandbox, kind);
      sandbox.set("PATH", "");
      assertPinsFrom("https://me:secret@code.test/to/https/code.test/web.git");
    }
  }

  @ParameterizedTest
  @CsvSource({"https/other.test, not authorized", "http/code.test, Redirection blocked"})
  void aRedirectTakesNoPasswordElsewhere(String target, String words) throws Exception {
    try (CompanyNetwork network = redirecting()) {
      network.route(sandbox, "http");
      String message =
          assertThrows(
                  ChangeException.class,
                  () -> assertPinsFrom("https://me:secret@code.test/to/" + target + "/web.git"))
              .getMessage();
      assertTrue(message.contains(words) && !message.contains("secret"), message);
    }
  }

  private CompanyNetwork redirecting() throws Exception {
    return new CompanyNetwork(
        sandbox,
        exchange -> {
          String asked = exchange.getRequestURI().toString();
          if (asked.startsWith("/to/")) {
            exchange
                .getResponseHeaders()
                .add("Location", asked.replaceFirst("/to/(\\w+)/", "$1://"));
            GitServer.reply(exchange, 302, new byte[0]);
          } else {
            serveGit(exchange);
          }
        });
  }

  @Test
  void throughTheProxyInTheUsersSettings() throws IOException {
    HttpServer proxy = HttpServer.create(LOOPBACK, 0);
    HttpServer empty = serving();
    proxy.createContext("/", exchange -> GitServer.serve(exchange, upstream, sandbox));
    proxy.start();
    FileTrees.write(
        sandbox.environment().home().resolve(".gitconfig"),
        "[http]\nproxy = http://127.0.0.1:" + proxy.getAddress().getPort() + "\n");
    try {
      assertPinsFrom("http://127.0.0.1:" + empty.getAddress().getPort() + "/web.git");
    } finally {
      proxy.stop(0);
      empty.stop(0);
    }
  }

  @Test
  void withTheUsersSshCommandOrElseAWordOfIt() throws IOException {
    sandbox
        .set("GIT_SSH_VARIANT", "simple")
        .set("GIT_SSH_COMMAND", "git upload-pack '" + upstream + "' #");
    assertPinsFrom("git@127.0.0.1:web.git");
    sandbox.set("PATH", "");
    String message =
        assertThrows(
                ChangeException.class,
                () -> sandbox.save(root, new Change.Pin(WEB, "v2.0.0", null)))
            .getMessage();
    assertTrue(message.contains("GIT_SSH_COMMAND needs git"), message);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void overSshWithTheUsersKeyFileOrAgent(boolean inAgent) throws Exception {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
    generator.initialize(256);
    KeyPair host = generator.generateKeyPair();
    KeyPair user = generator.generateKeyPair();
    try (SshServer server = SshServer.setUpDefaultServer()) {
      server.setHost("127.0.0.1");
      server.setKeyPairProvider(KeyPairProvider.wrap(host));
      server.setPublickeyAuthenticator((name, key, session) -> key.equals(user.getPublic()));
      server.setCommandFactory((channel, command) -> new UploadPack(upstream));
      server.start();
      Path ssh = sandbox.environment().home().resolve(".ssh");
      FileTrees.write(
          ssh.resolve("known_hosts"),
          "[127.0.0.1]:"
              + server.getPort()
              + " "
              + PublicKeyEntry.toString(host.getPublic())
              + "\n");
      try (OutputStream out = Files.newOutputStream(ssh.resolve("id_ecdsa"))) {
        OpenSSHKeyPairResourceWriter.INSTANCE.writePrivateKey(user, "", null, out);
      }
      String url = "ssh://git@127.0.0.1:" + server.getPort() + "/web.git";
      if (inAgent) {
        withAgent(ssh.resolve("id_ecdsa"), url);
      } else {
        assertPinsFrom(url);
      }
    }
  }

  /** Hands the key to the real ssh-agent, and deletes its file. */
  private void withAgent(Path key, String url) throws Exception {
    Needs.unix("agent on a socket");
    Path socket = sandbox.dir().resolve("agent");
    Process agent =
        new ProcessBuilder(Needs.program("ssh-agent").toString(), "-D", "-a", socket.toString())
            .start();
    try {
      assertTrue(agent.getInputStream().read() > 0);
      sandbox.set("SSH_AUTH_SOCK", socket.toString());
      Files.setPosixFilePermissions(key, PosixFilePermissions.fromString("rw-------"));
      assertEquals(
          0,
          sandbox.run(sandbox.dir(), Map.of(), Needs.program("ssh-add"), key.toString()).status());
      Files.delete(key);
      assertPinsFrom(url);
    } finally {
      agent.destroy();
    }
  }

  @Test
  void anErrorDoesNotRepeatThePassword() throws IOException {
    HttpServer server = serving();
    try {
      String url = "http://me:secret@127.0.0.1:" + server.getAddress().getPort() + "/web.git";
      String message = assertThrows(ChangeException.class, () -> assertPinsFrom(url)).getMessage();
      assertTrue(message.contains("Cannot reach") && !message.contains("secret"), message);
    } finally {
      server.stop(0);
    }
  }

  private static HttpServer serving() throws IOException {
    HttpServer server = HttpServer.create(LOOPBACK, 0);
    server.createContext("/", exchange -> GitServer.reply(exchange, 404, new byte[0]));
    server.start();
    return server;
  }

  private void serveGit(HttpExchange exchange) throws IOException {
    if (!CompanyNetwork.basic("me:secret")
        .equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
      exchange.getResponseHeaders().add("WWW-Authenticate", "Basic realm=git");
      GitServer.reply(exchange, 401, new byte[0]);
      return;
    }
    GitServer.serve(exchange, upstream, sandbox);
  }

  /** Joins an ssh channel to the real git upload-pack. */
  private final class UploadPack extends AbstractCommandSupport {
    private final Path repository;

    UploadPack(Path repository) {
      super("git-upload-pack", null);
      this.repository = repository;
    }

    @Override
    public void run() {
      try {
        ProcessBuilder builder = new ProcessBuilder("git", "upload-pack", repository.toString());
        builder.environment().putAll(sandbox.environment().variables());
        Process git = builder.start();
        new Thread(() -> pump(getInputStream(), git.getOutputStream())).start();
        pump(git.getInputStream(), getOutputStream());
        onExit(git.onExit().join().exitValue());
      } catch (IOException e) {
        onExit(1, e.getMessage());
      }
    }

    private void pump(InputStream from, OutputStream to) {
      byte[] buffer = new byte[8192];
      try {
        for (int read = from.read(buffer); read >= 0; read = from.read(buffer)) {
          to.write(buffer, 0, read);
          to.flush();
        }
      } catch (IOException e) {
        log.debug("the other end has closed", e);
      }
    }
  }
}
