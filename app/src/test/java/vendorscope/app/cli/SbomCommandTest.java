package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vendorscope.testing.Recipes;
import vendorscope.testing.Sandbox;

/** The options and exit statuses of {@code sbom}. */
class SbomCommandTest extends ProjectTestCase {
  @BeforeEach
  void writeProject() throws IOException {
    root = sandbox.write("shop", Recipes.LAYERED);
    sandbox.set("SOURCE_DATE_EPOCH", "0");
  }

  @Test
  void theFormatComesFromTheOptionOrTheFile() throws IOException {
    String spdx = run("sbom", "--format", "spdx", "--program", "./cmd/admin");
    assertHas(spdx, "SPDX-2.3", "#cmd/admin");
    assertEquals("", run("sbom", "--program", "admin", "-o", "admin.spdx.json"));
    assertEquals(spdx, read("admin.spdx.json"));
    assertHas(run("sbom", "--goos", "windows"), "CycloneDX", "for windows/");
  }

  @Test
  void aFailureLeavesTheOlderFile() throws IOException {
    run("sbom", "-o", "sbom.json");
    edit("cmd/admin/main.go", "package main", "package main\nimport _ \"x.test/nowhere\"");
    Map<String, String> before = Sandbox.snapshot(root);
    Map.of(
            "x.test/nowhere",
            "-o sbom.json",
            "store is not a program",
            "--program store -o sbom.json",
            "Tests do not ship",
            "--test",
            "Cannot write",
            "--program cmd/shop -o absent/sbom.json")
        .forEach(
            (cause, arguments) -> {
              Sandbox.Result result = Commands.run(sandbox, root, ("sbom " + arguments).split(" "));
              assertEquals(2, result.status());
              assertEquals("", result.out());
              assertHas(result.err(), cause);
            });
    assertEquals(before, Sandbox.snapshot(root));
  }
}
