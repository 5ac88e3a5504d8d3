package vendorscope.app.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.app.project.Sample;
import vendorscope.internal.history.EntryHistory;
import vendorscope.internal.machine.AppFolders;
import vendorscope.internal.project.Progress;
import vendorscope.testing.GitServer;
import vendorscope.testing.LegacyRecipes;
import vendorscope.testing.Needs;
import vendorscope.testing.Recipes;
import vendorscope.testing.Sandbox;

/** A project that was only just cloned. */
class UntrustedProjectTest extends ProjectTestCase {
  @Test
  void openingAndExplainingStartNoProcessAndUseNoSocket() throws IOException {
    List<Path> projects =
        List.of(
            Sample.GARAGE.install(sandbox.environment()),
            Sample.WEATHER.install(sandbox.environment()));
    for (Path project : projects) {
      sandbox.git(project, "init", "-q");
      sandbox.git(project, "add", "-A");
      sandbox.git(project, "commit", "-qm", "Start");
      sandbox.git(project, "config", "core.fsmonitor", "false");
    }
    Path events = sandbox.dir().resolve("events.jfr");
    try (Recording recording = new Recording()) {
      Stream.of("ProcessStart", "SocketRead", "SocketWrite")
          .forEach(name -> recording.enable("jdk." + name).withoutThreshold());
      recording.start();
      for (Path project : projects) {
        root = project;
        Stream.of("list", "status", "report", "licenses", "diff HEAD")
            .forEach(command -> run(command.split(" ")));
        EntryHistory.of(
            sandbox.open(root),
            sandbox.open(root).dependencies().get(0).name(),
            sandbox.environment(),
            Progress.NONE);
      }
      // One that the recording must see, lest it see nothing at all.
      sandbox.git(root, "version");
      recording.dump(events);
    }
    assertEquals(
        List.of("jdk.ProcessStart"),
        RecordingFile.readAllEvents(events).stream()
            .map(event -> event.getEventType().getName())
            .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"vendor", "vendor/github.com", "vendor/github.com/acme/web"})
  void noLinkLeadsAWriteOrDeleteOutOfTheProject(String link) throws IOException {
    start("glide");
    Path outside = Files.move(root.resolve(link), sandbox.dir().resolve("outside"));
    Files.createSymbolicLink(root.resolve(link), outside);
    Map<String, String> before = Sandbox.snapshot(outside);
    for (String command :
        List.of(
            "update --force",
            "install --force --strip-vendor",
            "remove log --force",
            "migrate --to modules --force",
            "undo --force")) {
      Sandbox.Result result = Commands.run(sandbox, root, command.split(" "));
      // Behind a deeper link, migrating leaves every file as it is, and so may go ahead.
      boolean harmless = !link.equals("vendor") && command.matches("(migrate|undo) .*");
      assertEquals(harmless ? 0 : 1, result.status(), command + "\n" + result.err());
      assertEquals(before, Sandbox.snapshot(outside), command);
    }
  }

  @Test
  void aFetchedTreeCannotNameAFileOutsideItself() throws IOException {
    start("glide");
    Path repository = upstream(LegacyRecipes.LOG);
    Path script =
        sandbox
            .write(
                "tree",
                "-- make --\n"
                    + "inner=$(git rev-parse v1.1.0^{tree})\n"
                    + "tree=$( (git ls-tree v1.1.0; printf '040000 tree %s\\t..\\n"
                    + "' $inner) | git mktree)\n"
                    + "git tag v1.2.0 $(git -c user.name=t -c user.email=t@x.test commit-tree -m x"
                    + " $tree)\n")
            .resolve("make");
    assertEquals(
        0, sandbox.run(repository, Map.of(), Needs.program("sh"), script.toString()).status());
    refused("..", "pin", "log@v1.2.0");
  }

  @Test
  void noVersionOrAddressBecomesAnOptionOrACommand() throws IOException {
    start("glide");
    Path mark = sandbox.dir().resolve("mark");
    String manifest = read("glide.yaml");
    for (String line :
        List.of(
            "repo: '--upload-pack=touch " + mark + "'",
            "repo: 'ssh://-oProxyCommand=touch%20mark/x'")) {
      Files.writeString(root.resolve("glide.yaml"), manifest + "  vcs: git\n  " + line + "\n");
      refused("is not the address of a repository", "update");
    }
    Files.writeString(
        root.resolve("glide.yaml"), manifest + "  vcs: git\n  repo: 'ext::touch " + mark + "'\n");
    refused("offline", "update", "--offline");
    root = sandbox.install(Recipes.MODULES);
    refused("not a version", "use", "log@-toolexec=touch");
    // The ssh address can name only a relative file, which would appear wherever ssh was started.
    assertEquals(
        List.of(),
        Sandbox.snapshot(sandbox.dir()).keySet().stream()
            .filter(name -> Path.of(name).endsWith("mark"))
            .toList());
    assertFalse(Files.exists(Path.of("mark")));
  }

  @Test
  void noToolchainIsDownloadedUnasked() throws IOException {
    root = sandbox.set("GOTOOLCHAIN", "auto").install(Recipes.MODULES);
    edit("go.mod", "go 1.21", "go 1.99.0");
    refused("--download-go", "update");
    edit("go.mod", "go 1.99.0", "go 1.21\ntoolchain go1.99.0");
    run("update");
    assertFalse(Files.exists(root.resolveSibling("module-cache/golang.org")));
  }

  @Test
  void aBrokenDownloadIsNotKeptAndAPasswordGoesNowhere() throws IOException {
    start("glide");
    AtomicBoolean broken = new AtomicBoolean(true);
    Path repository = upstream(LegacyRecipes.LOG);
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          if (broken.get() && exchange.getRequestMethod().equals("POST")) {
            exchange
                .getResponseHeaders()
                .add("Content-Type", "application/x-git-upload-pack-result");
            GitServer.reply(
                exchange, 200, "0008NAK\n0011\1PACK\0\0\0\2\0\0\0\7".getBytes(ISO_8859_1));
          } else {
            GitServer.serve(exchange, repository, sandbox);
          }
        });
    server.start();
    try {
      run(
          "mirror",
          "set",
          "https://" + LegacyRecipes.LOG,
          "http://me:s3cret@127.0.0.1:" + server.getAddress().getPort() + "/log",
          "--vcs",
          "git");
      String said =
          refused("Cannot reach", "pin", "log@v1.1.0")
              + refused("offline", "pin", "log@v1.1.0", "--offline");
      broken.set(false);
      said +=
          run("pin", "log@v1.1.0") + run("versions", "log") + run("mirror", "list") + run("report");
      assertEquals("web 1.0, log 1.1", prints());
      assertFalse(
          (said
                  + Sandbox.snapshot(root)
                  + Sandbox.snapshot(new AppFolders(sandbox.environment()).cache()))
              .contains("s3cret"));
    } finally {
      server.stop(0);
    }
  }
}
