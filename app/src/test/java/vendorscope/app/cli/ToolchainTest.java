package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.machine.FileTrees;
import vendorscope.testing.Needs;

/** Which Go runs, and how the go and toolchain lines move. */
class ToolchainTest extends ModuleTestCase {
  @Test
  void theToolchainLineGoesWhenTheGoLineReachesIt() throws IOException {
    proxy.publish("web v1.0.0", "web v1.1.0 go1.24.0");
    module(".", "app go1.23.0 web@v1.0.0");
    edit("go.mod", "go 1.23.0\n", "go 1.23.0\ntoolchain go1.24.0 \n");
    run("impact", "web@v1.1.0");
    assertHas(
        run("use", "web@v1.1.0"),
        "The go line rises from 1.23.0 to 1.24.0",
        "The toolchain line is removed");
    assertFalse(read("go.mod").contains("toolchain"));
    go(".", "build", "./...");
  }

  @ParameterizedTest
  @ValueSource(strings = {"use", "pin"})
  void theGoLineOfAWorkspaceRisesToo(String command) throws IOException {
    proxy.publish("web v1.0.0", "web v1.1.0 go1.24.0");
    module(".", "app go1.23.0 web@v1.0.0");
    write("go.work", "go 1.23.0\n\ntoolchain go1.23.4\n\nuse .\n");
    run(command, "web@v1.1.0");
    assertTrue(read("go.work").startsWith("go 1.24.0\n\nuse .\n"), read("go.work"));
    sandbox.go(root, "build", "./...");
  }

  @Test
  void takesTheQueriesOfGoGet() throws IOException {
    module("sub", "sub go1.22.0");
    module(".", "app go1.22.0 log@v1.0.0 sub=./sub");
    run("use", "log@patch");
    assertSound("log", "v1.0.1", ".");
    go(".", "mod", "edit", "-exclude=x.test/log@v1.2.0");
    run("use", "log@latest");
    assertSound("log", "v1.1.0", ".");
    assertHas(run("use", "go@1.23.0"), "Move the go line from 1.22.0 to 1.23.0");
    assertHas(read("sub/go.mod"), "go 1.22.0");
    run("use", "go@1.21.0");
    assertHas(read("sub/go.mod"), "go 1.21.0");
    assertSound("log", "v1.1.0", ".");
  }

  @Test
  void aShimOnPathIsStartedInTheProject() throws IOException {
    module(".", "app log@v1.0.0");
    write(".go-version", "");
    sandbox.set(
        "PATH",
        script("shims/go", "[ -e .go-version ] || exit 1\nexec " + Needs.program("go") + " \"$@\"")
            .getParent()
            .toString());
    run("use", "log@latest");
    assertHas(read("go.mod"), "v1.2.0");
  }

  @Test
  void aToolchainOnTheDiskRunsIfTheSettingsCallForIt() throws IOException {
    module(".", "app log@v1.0.0");
    edit("go.mod", "go 1.21\n", "go 1.21\n\ntoolchain go1.98.0\n");
    Path mark = installGo("home/sdk/go1.98.0", "1.98.0");
    run("use", "log@v1.0.1");
    assertFalse(Files.exists(mark));
    sandbox.set("GOTOOLCHAIN", "auto");
    run("use", "log@v1.1.0");
    Files.delete(mark);
    edit("go.mod", "toolchain go1.98.0\n", "");
    run("use", "log@v1.0.1");
    assertFalse(Files.exists(mark));
    sandbox.set("GOTOOLCHAIN", "go1.98.0");
    run("use", "log@v1.1.0");
    assertTrue(Files.exists(mark));
  }

  @Test
  void goIsFoundWithNothingOnPath() throws IOException {
    module(".", "app log@v1.0.0");
    Path mark = installGo("home/.local/share/mise/installs/go/1.98.0", "1.98.0");
    sandbox.set("PATH", "");
    run("use", "log@v1.1.0");
    assertTrue(Files.exists(mark));
  }

  @Test
  void aNewerGoIsDownloadedOnlyWhenAllowed() throws IOException {
    proxy.publish("web v1.0.0", "web v1.1.0 go1.99.0");
    module(".", "app web@v1.0.0 log@v1.0.0");
    sandbox.set("GOTOOLCHAIN", "auto");
    assertHas(refused("needs Go 1.99.0", "use", "web@v1.1.0"), "--download-go");
    assertHas(failing("update"), "x.test/web v1.1.0 needs Go 1.99.0", "--download-go");
    assertFalse(proxy.takeRequests().contains("toolchain"));
    refused("Go 1.99.0 could not be downloaded", "use", "web@v1.1.0", "--download-go");
    assertHas(proxy.takeRequests(), "golang.org/toolchain/@v/v0.0.1-go1.99.0");
  }

  /** The real Go under another release's name. Returns the file that running it leaves. */
  private Path installGo(String folder, String version) throws IOException {
    sandbox.write(folder, "-- VERSION --\ngo" + version + "\n-- src/runtime/a.go --\n");
    Path mark = sandbox.dir().resolve("ran");
    script(
        folder + "/bin/go",
        ": >" + mark + "\nunset GOROOT\nexec " + Needs.program("go") + " \"$@\"");
    return mark;
  }

  private Path script(String name, String text) throws IOException {
    Path file = sandbox.dir().resolve(name);
    FileTrees.write(file, "#!/bin/sh\n" + text + "\n");
    assertTrue(file.toFile().setExecutable(true));
    return file;
  }
}
