package vendorscope.internal.change.modules;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.change.Change.Pin;
import vendorscope.internal.change.Change.Use;
import vendorscope.testing.ModuleFixture;
import vendorscope.testing.StandInGo;

/** Which Go runs, and how the go and toolchain lines move. */
class ToolchainTest extends ModuleFixture {

  @ParameterizedTest
  @ValueSource(strings = {"use", "pin"})
  void theGoLineOfAWorkspaceRisesToo(String command) throws IOException {
    proxy.publish("web v1.0.0", "web v1.1.0 go1.24.0");
    module(".", "app go1.23.0 web@v1.0.0");
    write("go.work", "go 1.23.0\n\ntoolchain go1.23.4\n\nuse .\n");
    save(
        command.equals("use")
            ? new Use("x.test/web", "v1.1.0")
            : new Pin("x.test/web", "v1.1.0", null));
    assertTrue(read("go.work").startsWith("go 1.24.0\n\nuse .\n"), read("go.work"));
    sandbox.go(root, "build", "./...");
  }

  @Test
  void takesTheQueriesOfGoGet() throws IOException {
    module("sub", "sub go1.22.0");
    module(".", "app go1.22.0 log@v1.0.0 sub=./sub");
    save(new Use("x.test/log", "patch"));
    assertSound("log", "v1.0.1", ".");
    go(".", "mod", "edit", "-exclude=x.test/log@v1.2.0");
    save(new Use("x.test/log", "latest"));
    assertSound("log", "v1.1.0", ".");
    assertHas(said(save(new Use("go", "1.23.0"))), "Move the go line from 1.22.0 to 1.23.0");
    assertHas(read("sub/go.mod"), "go 1.22.0");
    save(new Use("go", "1.21.0"));
    assertHas(read("sub/go.mod"), "go 1.21.0");
    assertSound("log", "v1.1.0", ".");
  }

  @Test
  void aShimOnPathIsStartedInTheProject() throws IOException {
    module(".", "app log@v1.0.0");
    write(".go-version", "");
    StandInGo.install(sandbox, "shims", ".go-version");
    sandbox.set("PATH", sandbox.dir().resolve("shims").toString());
    save(new Use("x.test/log", "latest"));
    assertHas(read("go.mod"), "v1.2.0");
  }

  @Test
  void aToolchainOnTheDiskRunsIfTheSettingsCallForIt() throws IOException {
    module(".", "app log@v1.0.0");
    edit("go.mod", "go 1.21\n", "go 1.21\n\ntoolchain go1.98.0\n");
    Path mark = installGo("home/sdk/go1.98.0", "1.98.0");
    save(new Use("x.test/log", "v1.0.1"));
    assertFalse(Files.exists(mark));
    sandbox.set("GOTOOLCHAIN", "auto");
    save(new Use("x.test/log", "v1.1.0"));
    Files.delete(mark);
    edit("go.mod", "toolchain go1.98.0\n", "");
    save(new Use("x.test/log", "v1.0.1"));
    assertFalse(Files.exists(mark));
    sandbox.set("GOTOOLCHAIN", "go1.98.0");
    save(new Use("x.test/log", "v1.1.0"));
    assertTrue(Files.exists(mark));
  }

  @Test
  void goIsFoundWithNothingOnPath() throws IOException {
    module(".", "app log@v1.0.0");
    Path mark = installGo("home/.local/share/mise/installs/go/1.98.0", "1.98.0");
    sandbox.set("PATH", "");
    save(new Use("x.test/log", "v1.1.0"));
    assertTrue(Files.exists(mark));
  }

  /** The real Go under another release's name. Returns the file that running it leaves. */
  private Path installGo(String folder, String version) throws IOException {
    sandbox.write(folder, "-- VERSION --\ngo" + version + "\n-- src/runtime/a.go --\n");
    return StandInGo.install(sandbox, folder + "/bin", ".");
  }
}
