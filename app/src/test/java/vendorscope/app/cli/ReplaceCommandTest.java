package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.testing.ModuleFixture;
import vendorscope.testing.Sandbox;

/** The arguments of {@code replace}, and what other commands say of its result. */
class ReplaceCommandTest extends ModuleFixture implements RunsCommands {
  @Test
  void aFolderIsNamedFromWhereTheCommandRuns() throws IOException {
    module("", "app log@v1.0.0");
    write("cmd/main.go", "package main\n\nfunc main() {}\n");
    assertHas(
        run("-C", "cmd", "replace", "log", "../../log", "--copy", "--dry-run"),
        "+replace x.test/log => ../log",
        "../log: 2 files added");
    assertFalse(exists("../log"));
    assertHas(
        run("replace", "log", root.resolveSibling("log").toString(), "--copy"), "no clone has it");
    assertTrue(run("status").matches("(?s).*v1\\.0\\.0 +\\.\\./log .*"), run("status"));
    write("../log/more.go", "package code\n");
    assertHas(run("diff", "--replaced", "log"), "+++ b/more.go", "+package code");
    assertHas(run("replace", "log", "--drop"), "leave ../log on disk");
    refused("No folder or fork replaces", "diff", "--replaced", "log");
  }

  @Test
  void everyModuleOfARepositoryTakesACopyInsideIt() throws IOException {
    module("", "app log@v1.0.0");
    module("sub", "sub log@v1.0.0");
    String sub = read("sub/go.mod") + read("sub/go.sum");
    assertFalse(
        run("replace", "log", "third_party/log", "--copy", "--all-modules").contains("no clone"));
    assertHas(read("sub/go.mod"), "=> ../third_party/log");
    run("replace", "log", "--drop", "--all-modules");
    assertEquals(sub, read("sub/go.mod") + read("sub/go.sum"));
    assertSound("log", "v1.0.0", "", "sub");
  }

  @ParameterizedTest
  @CsvSource({
    "replace log, Name a folder",
    "replace log ../log --drop, --drop takes no",
    "replace log x.test/fork, A fork needs a version",
    "replace log x.test/fork@v1.0.0 --copy, A copy needs a folder",
    "diff, Name a REVISION",
    "diff HEAD --replaced log, takes no revision"
  })
  void wrongArguments(String line, String message) throws IOException {
    module("", "app log@v1.0.0");
    Sandbox.Result result = Commands.run(sandbox, root, line.split(" "));
    assertEquals(2, result.status());
    assertHas(result.err(), message);
  }

  @Test
  void theOlderToolsHaveNoReplace() throws IOException {
    start("glide");
    refused("replace is for Go modules", "replace", "log", "../log", "--copy");
  }
}
