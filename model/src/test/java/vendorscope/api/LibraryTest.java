package vendorscope.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vendorscope.internal.open.Opener;
import vendorscope.testing.Needs;
import vendorscope.testing.Recipes;
import vendorscope.testing.Sandbox;

class LibraryTest {
  private Sandbox sandbox;
  private Vendorscope vendorscope;

  @BeforeEach
  void setUp(@TempDir Path temporary) throws IOException {
    sandbox = new Sandbox(temporary);
    vendorscope = new Opener(sandbox.environment());
  }

  @Test
  void theManualsExampleCompilesAndRuns() throws IOException {
    Needs.require(
        ModuleLayer.boot().findModule("jdk.compiler").isPresent(), "this Java has no compiler");
    Path root = sandbox.install(Recipes.MODULES);
    sandbox.go(root, "mod", "tidy");
    String manual = Files.readString(Needs.checkout().resolve("docs/library.md"));
    Path source =
        Files.writeString(sandbox.dir().resolve("Audit.java"), manual.split("```(java)?\n")[1]);
    Sandbox.Result result =
        sandbox.run(
            root,
            Map.of(),
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-Duser.home=" + sandbox.environment().home(),
            "-cp",
            System.getProperty("java.class.path"),
            source.toString(),
            ".",
            "log");
    assertEquals(0, result.status(), result.err());
    assertEquals(
        List.of("x.test/log unknown", "x.test/web unknown"),
        result.out().lines().limit(2).toList());
    assertTrue(result.out().contains("+replace x.test/log => x.test/log v1.2.0"), result.out());
    assertEquals(
        Map.of("pinned", true, "reason", "audited"),
        vendorscope.open(root).dependencies().get(0).fact("pin").orElseThrow().values());
  }

  @Test
  void givesTheGraphAndSavesAMove() throws IOException {
    Path root = sandbox.install(Recipes.MODULES);
    sandbox.go(root, "mod", "tidy");
    GoProject project = vendorscope.open(root);
    GoPackage log =
        project.packages().stream()
            .filter(each -> each.path().equals("x.test/log"))
            .findFirst()
            .orElseThrow();
    assertEquals(
        Set.of("x.test/app", "x.test/web"),
        log.importers().stream().map(GoPackage::path).collect(Collectors.toSet()));
    Map<String, String> before = Sandbox.snapshot(root);
    try (Plan plan = project.changes().use("log", "v1.3.0").plan()) {
      assertEquals(before, Sandbox.snapshot(root));
      assertTrue(plan.files().contains(root.resolve("go.mod")));
      plan.save(false);
    }
    assertEquals("1.3 tinted", sandbox.go(root, "run", "."));
  }

  @Test
  void tellsBadInputFromARefusedChange() throws IOException {
    GoProject project = vendorscope.open(sandbox.install(Recipes.MODULES));
    assertTrue(
        assertThrows(
                VendorscopeException.class, () -> vendorscope.open(sandbox.dir().resolve("absent")))
            .badInput());
    assertTrue(
        assertThrows(VendorscopeException.class, () -> project.dependencies("weather")).badInput());
    assertFalse(
        assertThrows(VendorscopeException.class, () -> project.changes().unpin("stranger"))
            .badInput());
  }

  @Test
  void refusesToSaveOverAFileThatChanged() throws IOException {
    Path root = sandbox.install(Recipes.MODULES);
    try (Plan plan = vendorscope.open(root).changes().pin("log", null, null).plan()) {
      Sandbox.edit(root.resolve("go.mod"), text -> text + "// mine\n");
      Map<String, String> before = Sandbox.snapshot(root);
      assertThrows(VendorscopeException.class, () -> plan.save(true));
      assertEquals(before, Sandbox.snapshot(root));
    }
  }
}
