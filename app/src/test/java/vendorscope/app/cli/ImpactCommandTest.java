package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import vendorscope.testing.Json;
import vendorscope.testing.LegacyRecipes;
import vendorscope.testing.Recipes;
import vendorscope.testing.Sandbox;

/** What {@code impact} prints, and its exit status. */
class ImpactCommandTest extends ProjectTestCase {

  @Test
  void listsKnockOnChanges() throws IOException {
    root = sandbox.install(Recipes.MODULES);
    sandbox.go(root, "mod", "tidy");
    assertHas(run("impact", "log@v1.3.0"), "What changes", "x.test/Tint");
    start("dep");
    assertHas(run("impact", "web@v1.1.0"), "What changes", LegacyRecipes.TEXT);
  }

  private static String place(Json at) {
    return at.get("file").text() + ":" + at.get("line").text();
  }

  @Test
  void tellsNewErrorsFromOldAndExitsWithOne() throws IOException {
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
            -- app/go.mod --
            module x.test/app
            go 1.21
            require x.test/lib v1.0.0
            -- app/main.go --
            package main
            import "x.test/lib"
            func main() { lib.Used() }
            var _ = undeclared
            """);
    sandbox.go(root, "mod", "tidy");
    assertHas(
        failing("impact", "lib@v1.1.0"),
        "Errors that the project already has:\n  main.go:4",
        "New errors:\n  main.go:3");
    assertHas(run("impact", "lib@v1.1.0", "--no-build"), "breaks 1 use", "lib.Used removed");
    refused("v9.0.0", "impact", "lib@v9.0.0");
    Sandbox.Result result = Commands.run(sandbox, root, "impact", "lib@v1.1.0", "--json");
    assertEquals(1, result.status());
    Json impact = Json.parse(result.out()).get(0);
    Json change = impact.get("changes").items().get(0);
    assertEquals("Used", change.get("name").text());
    assertEquals("false", change.get("compatible").text());
    assertEquals("main.go:3", place(change.get("uses").items().get(0)));
    assertEquals("main.go:3", place(impact.get("breaking").items().get(0)));
  }
}
