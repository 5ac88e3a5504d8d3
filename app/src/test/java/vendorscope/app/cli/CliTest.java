package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vendorscope.testing.Json;
import vendorscope.testing.Recipes;
import vendorscope.testing.Sandbox;

class CliTest {
  private Sandbox sandbox;
  private Path root;

  @BeforeEach
  void setUp(@TempDir Path temporary) throws IOException {
    sandbox = new Sandbox(temporary).set("PATH", "");
    root = sandbox.install(Recipes.GLIDE);
  }

  private String output(String... arguments) {
    return Commands.output(sandbox, root, arguments);
  }

  private void assertFails(int status, String cause, String... arguments) {
    Sandbox.Result result = Commands.run(sandbox, root, arguments);
    assertEquals(status, result.status(), result.err());
    assertTrue(result.err().contains(cause) && !result.err().contains("\tat "), result.err());
    assertEquals("", result.out());
  }

  @Test
  void listsWithNoGoInstalled() {
    assertEquals(
        "fmt\n"
            + "x.test/app/vendor/x.test/web/vendor/x.test/log\n"
            + "x.test/app/vendor/x.test/web\n"
            + "runtime\n"
            + "x.test/app\n",
        output("list"));
    assertEquals(
        "{\n"
            + "\t\"ImportPath\": \"fmt\",\n"
            + "\t\"Standard\": true,\n"
            + "\t\"Status\": [\n"
            + "\t\t\"standard\"\n"
            + "\t]\n"
            + "}\n",
        output("list", "--json=ImportPath,Standard,Status,Imports", "fmt"));
    assertTrue(
        output("list", "-f", "{{.Name}} {{.GoFiles}}: {{ join .Imports \"\\t\" }}")
            .endsWith("main [main.go]: fmt\tx.test/app/vendor/x.test/web\n"));
  }

  @Test
  void aFolderOpensTheWindowUnlessItIsNamedLikeACommand() throws IOException {
    Files.createDirectory(root.resolve("name"));
    List<Optional<Path>> opened = new ArrayList<>();
    for (String line : List.of("", "vendor", root.toString(), "--offline vendor", "name", "none")) {
      Cli.run(
          sandbox.environment(),
          Terminal.of(root, OutputStream.nullOutputStream(), OutputStream.nullOutputStream()),
          request -> opened.add(Optional.ofNullable(request.folder())) ? 0 : 1,
          line.isEmpty() ? new String[0] : line.split(" "));
    }
    Optional<Path> vendor = Optional.of(root.resolve("vendor"));
    assertEquals(List.of(Optional.empty(), vendor, Optional.of(root), vendor), opened);
  }

  @Test
  void followsTestImportsOnRequest() throws IOException {
    Files.writeString(root.resolve("main_test.go"), "package main\nimport _ \"x.test/log\"\n");
    assertFalse(output("list").contains("app/vendor/x.test/log\n"));
    assertTrue(output("list", "--test").contains("app/vendor/x.test/log\n"));
  }

  @Test
  void pinsShowsAndUnpins() throws IOException {
    Map<String, String> before = Sandbox.snapshot(root);
    String diff = output("pin", "web@v1.1.0", "--dry-run");
    assertTrue(
        diff.startsWith("--- a/glide.yaml\n+++ b/glide.yaml\n@@")
            && diff.endsWith("vendor/x.test/web: 1 file changed\n"),
        diff);
    assertEquals(before, Sandbox.snapshot(root));

    Commands.output(
        sandbox,
        sandbox.dir(),
        "--offline",
        "-C",
        root.resolve("vendor").toString(),
        "pin",
        "x.test/web@v1.1.0",
        "--reason",
        "café");
    Json web = Json.parse(output("status", "--json", "--offline")).get(0).items().get(1);
    assertEquals(
        List.of("x.test/web", "v1.1.0", "true", "true", "café"),
        Stream.of("name", "version", "direct", "pinned", "reason")
            .map(key -> web.get(key).text())
            .toList());
    assertTrue(output("status").contains("v1.1.0  pinned: café\n"));

    assertTrue(output("unpin", "web").startsWith("Unpin x.test/web, back to ^1.0.0\n"));
    assertEquals(
        "DEPENDENCY  REQUIRED  IN USE  NOTES\n"
            + "x.test/log  -         v1.0.0  indirect\n"
            + "x.test/web  ^1.0.0    v1.1.0\n",
        output("status"));
  }

  @Test
  void handEditsNeedForceUnlessVendorIsLeftAlone() throws IOException {
    Path file = Files.writeString(root.resolve("vendor/x.test/web/web.go"), "package web\n");
    assertFails(1, "--force", "pin", "web@v1.1.0");
    output("pin", "web@v1.1.0", "--no-vendor");
    assertEquals("package web\n", Files.readString(file));
    output("pin", "web@v2.0.0", "--force");
    assertTrue(Files.readString(file).contains("web 2.0"));
  }

  @Test
  void exitStatusSaysWhatWentWrong() throws IOException {
    assertFails(1, "not a dependency", "pin", "nothing");
    assertFails(1, "not a range", "pin", "web@^1.0");
    assertFails(1, "one line", "pin", "web", "--reason", "a\nb");
    assertFails(2, "Name a dependency", "pin");
    assertFails(2, "neither a folder nor a command", "lsit");
    assertFails(2, "does not support the platform", "list", "--goos", "amiga");
    assertFails(2, "no field", "list", "--json=Nothing");
    assertFails(2, "may use only", "list", "-f", "{{range .Imports}}");
    assertFails(2, "--tool takes", "status", "--tool", "npm");
    sandbox.write("many", "-- a/go.mod --\nmodule a\n-- b/go.mod --\nmodule b\n");
    assertFails(2, "choose one with -C", "-C", sandbox.dir().resolve("many").toString(), "status");
    Files.writeString(root.resolve("glide.yaml"), "package: a\nimport:\n- package: [\n");
    assertFails(2, "glide.yaml:4: not valid YAML", "status");
  }

  @Test
  void withNoCommandTheWindowOpens() {
    assertEquals("window null", output());
    assertEquals("window " + root.resolve("vendor"), output("vendor"));
  }

  @Test
  void everyChoiceThatIsOfferedOpens() throws IOException {
    Path app =
        sandbox.write(
            "gopath/src/x.test/loose",
            "-- .git/HEAD --\n"
                + "-- lib/l.go --\n"
                + "package lib\n"
                + "-- cmd/Gopkg.toml --\n"
                + "-- cmd/m.go --\n"
                + "package main\n");
    assertFails(
        2,
        app.resolve("cmd") + " (dep)\n  " + app + " --tool gopath",
        "-C",
        app.toString(),
        "status");
    Commands.output(sandbox, app.resolve("cmd"), "status");
    Commands.output(sandbox, app, "--tool", "gopath", "status");
  }
}
