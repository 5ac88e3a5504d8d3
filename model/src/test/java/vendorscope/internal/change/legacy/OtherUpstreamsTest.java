package vendorscope.internal.change.legacy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.change.Change.Adopt;
import vendorscope.internal.change.Change.Install;
import vendorscope.internal.change.Change.Pin;
import vendorscope.internal.change.Change.Unpin;
import vendorscope.internal.change.Change.Update;
import vendorscope.internal.change.Change.Use;
import vendorscope.internal.machine.FileTrees;
import vendorscope.testing.GitServer;
import vendorscope.testing.LegacyRecipes;
import vendorscope.testing.Needs;
import vendorscope.testing.ProjectFixture;
import vendorscope.testing.Sandbox;

/**
 * The life of one dependency over hg, svn and bzr, and through a go-get page with git over HTTP.
 */
class OtherUpstreamsTest extends ProjectFixture {
  private static final String LIB = "x.test/lib";

  private Path work;

  private void project(String entry) throws IOException {
    root =
        sandbox.write(
            "app",
            "-- glide.yaml --\npackage: "
                + LegacyRecipes.APP
                + "\nimport:\n- package: "
                + LIB
                + "\n"
                + entry
                + "-- main.go --\n"
                + "package main\n"
                + "import (\"fmt\"; \"x.test/lib/name\")\n"
                + "func main() { fmt.Print(name.Version) }\n");
  }

  private String tool(Path in, String program, String... arguments) throws IOException {
    Sandbox.Result result =
        sandbox.run(
            in,
            Map.of("HGUSER", "test", "BRZ_EMAIL", "test <test@example.test>"),
            Needs.program(program),
            arguments);
    assertEquals(0, result.status(), result.err());
    return result.out().strip();
  }

  private void release(String vcs, String version) throws IOException {
    FileTrees.write(
        work.resolve("name/name.go"), "package name\nconst Version = \"" + version + "\"\n");
    if (vcs.equals("git")) {
      sandbox.git(work, "add", ".");
      sandbox.git(work, "commit", "-qm", version);
      return;
    }
    if (version.equals("one")) {
      tool(work, vcs, "add", "name");
    }
    tool(work, vcs, "commit", "-m", version);
  }

  private void lifeCycle(String vcs) throws IOException {
    release(vcs, "one");
    save(new Install(false));
    save(new Pin(LIB, null, null));
    release(vcs, "two");
    save(Update.ALL);
    assertEquals("one", prints());
    save(new Unpin(LIB));
    save(Update.ALL);
    assertEquals("two", prints());
    Map<String, String> updated = Sandbox.snapshot(root);
    assertEquals(
        List.of("name/name.go"),
        List.copyOf(FileTrees.files(root.resolve("vendor/" + LIB)).keySet()));
    release(vcs, "three");
    deleteVendored();
    sandbox.goOffline();
    save(new Install(false));
    sandbox.goOnline();
    assertEquals(updated, Sandbox.snapshot(root));
  }

  private String create(String vcs) throws IOException {
    work = sandbox.dir().resolve("gopath/src/" + LIB);
    FileTrees.createParents(work);
    if (!vcs.equals("svn")) {
      tool(sandbox.dir(), vcs, "init", work.toString());
      return work.toString();
    }
    Path store = sandbox.dir().resolve("store");
    tool(sandbox.dir(), "svnadmin", "create", store.toString());
    tool(sandbox.dir(), "svn", "checkout", store.toUri().toString(), work.toString());
    return store.toUri().toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"hg", "svn", "bzr"})
  void throughItsOwnProgram(String vcs) throws IOException {
    project("  repo: " + create(vcs) + "\n");
    lifeCycle(vcs);
    if (vcs.equals("svn")) {
      tool(work, vcs, "update");
    } else {
      tool(work, vcs, "tag", "v1.0.0");
      save(new Use(LIB, "^1.0"));
      assertEquals("v1.0.0", dependency(LIB).version());
    }
    save(new Adopt(LIB));
    assertEquals("three", prints());
    Files.writeString(work.resolve("name/name.go"), "package name\n");
    refused("uncommitted changes (name/name.go)", new Adopt(LIB));
  }

  @Test
  void anAbsentProgramIsNamed() throws IOException {
    project("  repo: " + sandbox.dir() + "\n  vcs: hg\n");
    sandbox.set("PATH", "");
    refused(
        LIB + " is kept in hg, and the hg program is not on PATH. Install Mercurial",
        new Install(false));
  }

  @Test
  void anAddressIsNeverTakenForAnOption() throws IOException {
    project("  repo: --config=alias.x=y\n  vcs: hg\n");
    refused("is not the address of a repository", new Install(false));
  }

  /** The server is also the proxy, so that x.test needs no name look-up. */
  @Test
  void throughAGoGetPageAndGitOverHttp() throws IOException {
    create("git");
    sandbox.git(work, "checkout", "-qb", "trunk");
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    String address = "http://127.0.0.1:" + server.getAddress().getPort();
    server.createContext("/", exchange -> serve(exchange, address));
    server.start();
    try {
      sandbox.set("HTTPS_PROXY", address).set("HTTP_PROXY", address).set("GOINSECURE", "*.test");
      project("");
      edit("glide.yaml", "- package: " + LIB, "- package: " + LIB + "/name");
      lifeCycle("git");
      assertHas(read("glide.lock"), "- name: " + LIB + "\n");
    } finally {
      server.stop(0);
    }
  }

  @Test
  void submodulesComeAlong() throws IOException {
    create("git");
    release("git", "one");
    Path outer = sandbox.dir().resolve("outer");
    sandbox.git(sandbox.dir(), "init", "-q", outer.toString());
    sandbox.git(
        outer, "-c", "protocol.file.allow=always", "submodule", "add", work.toString(), "inner");
    sandbox.git(outer, "commit", "-qm", "Inner");
    project("  repo: " + outer + "\n");
    save(new Install(false));
    assertHas(read("vendor/" + LIB + "/inner/name/name.go"), "one");
  }

  private void serve(HttpExchange exchange, String address) throws IOException {
    if ("go-get=1".equals(exchange.getRequestURI().getQuery())) {
      GitServer.reply(
          exchange,
          200,
          ("<meta name=\"go-import\" content=\"x.test/other git https://x.test/other\">\n"
                  + "<meta content=\""
                  + LIB
                  + "\n git "
                  + address
                  + "/lib.git\" name=\"go-import\"/>")
              .getBytes(UTF_8));
    } else {
      GitServer.serve(exchange, work, sandbox);
    }
  }
}
