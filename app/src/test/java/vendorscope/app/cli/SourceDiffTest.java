package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vendorscope.testing.Sandbox;

/** What {@code impact --source} prints. */
class SourceDiffTest extends ProjectTestCase {
  @Test
  void printsTheFilesOfTheBuildAndWritesNothing() throws IOException {
    root =
        sandbox.install(
            """
            module x.test/lib v1.0.0 2020-01-01
            module x.test/lib v1.1.0 2020-02-01
            project app
            -- x.test/lib@v1.0.0/lib.go --
            package lib
            func Used() {}
            -- x.test/lib@v1.1.0/lib.go --
            package lib
            import _ "os/exec"
            -- x.test/lib@v1.1.0/lib_plan9.go --
            package lib
            -- app/go.mod --
            module x.test/app
            go 1.21
            require x.test/lib v1.0.0
            -- app/main.go --
            package main
            import "x.test/lib"
            func main() { lib.Used() }
            """);
    sandbox.go(root, "mod", "tidy");
    sandbox.go(root, "mod", "vendor");
    Map<String, String> before = Sandbox.snapshot(root);
    Sandbox.Result result = Commands.run(sandbox, root, "impact", "lib@v1.1.0", "--source");
    assertEquals(0, result.status(), result.err());
    assertEquals(
        """
        # lib.go: line 2 newly imports os/exec
        --- a/lib.go
        +++ b/lib.go
        @@ -1,2 +1,2 @@
         package lib
        -func Used() {}
        +import _ "os/exec"
        """,
        result.out());
    assertHas(result.err(), "2 changed lines are in your build.");
    assertHas(run("impact", "lib@v1.1.0", "--source", "--all-files"), "+++ b/lib_plan9.go");
    assertEquals(2, Commands.run(sandbox, root, "impact", "lib@v1.1.0", "--all-files").status());
    assertEquals(
        2, Commands.run(sandbox, root, "impact", "lib@v1.1.0", "--source", "--json").status());
    assertEquals(before, Sandbox.snapshot(root));
  }

  @Test
  void anOlderToolsRepositorySuppliesWhatVendorLacks() throws IOException {
    for (String tool : List.of("dep", "godep", "gpm")) {
      start(tool);
      String built = run("impact", "web@v1.1.0", "--source");
      assertHas(built, "-const Version = \"web 1.0", "+const Version = \"web 1.1");
      assertFalse(built.contains("web_test.go"), tool);
      assertHas(
          run("impact", "web@v1.1.0", "--source", "--all-files"), "+++ b/web_test.go", "+Notes.");
    }
  }
}
