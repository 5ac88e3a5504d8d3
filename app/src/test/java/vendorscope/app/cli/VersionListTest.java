package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.version.VersionReasons;
import vendorscope.testing.Json;
import vendorscope.testing.Recipes;
import vendorscope.testing.Sandbox;

/** Version lists, and why a version was chosen. */
class VersionListTest extends ProjectTestCase {
  private static final String MARKED =
      """
      module x.test/lib v1.2.0 2020-01-01
      module x.test/lib v1.9.0 2020-02-01
      module x.test/lib v1.10.0 2020-03-01
      module x.test/lib v1.11.0 2020-04-01
      module x.test/lib v1.12.0-rc.1 2020-05-01
      module x.test/lib/v2 v2.0.1 2020-06-01
      project app
      -- x.test/lib@v1.2.0/lib.go --
      package lib
      -- x.test/lib@v1.11.0/go.mod --
      // Deprecated: use v2.
      module x.test/lib
      go 1.99
      retract v1.10.0 // loses data
      -- x.test/lib/v2@v2.0.1/lib.go --
      package lib
      -- app/go.mod --
      module x.test/app
      go 1.21
      require x.test/lib v1.2.0
      -- app/main.go --
      package main
      import _ "x.test/lib"
      """;

  @Test
  void marksTheVersionsOfAModule() throws IOException {
    root = sandbox.install(MARKED);
    sandbox.go(root, "mod", "tidy");
    String list = run("versions", "lib");
    assertEquals(
        List.of("v1.12.0-rc.1", "v1.11.0", "v1.10.0", "v1.9.0", "v1.2.0"),
        list.lines()
            .filter(line -> line.startsWith("v1"))
            .map(line -> line.split(" ")[0])
            .toList());
    assertHas(line(list, "v1.12.0-rc.1"), "pre-release");
    assertHas(line(list, "v1.11.0"), "2020-04-01", "1.99");
    assertHas(line(list, "v1.10.0"), "retracted", "loses data");
    assertHas(line(list, "v1.2.0"), "current");
    assertHas(list, "x.test/lib/v2", "Deprecated: use v2.");
    Json outdated =
        Json.parse(Commands.output(sandbox, root, "outdated", "--json")).get(0).items().get(0);
    assertEquals("v1.9.0", outdated.get("allowed").text());
    assertEquals("v1.11.0", outdated.get("latest").text());
  }

  @Test
  void aFailedLookUpShowsWhatIsCachedAndSaysSo() throws IOException {
    root = sandbox.install(MARKED);
    sandbox.go(root, "mod", "tidy");
    run("versions", "lib");
    FileTrees.delete(root.resolveSibling("upstream"));
    assertHas(refused("look-up failed", "versions", "lib"), "cached");
    Sandbox.edit(
        root.resolveSibling(Environment.SAMPLE_SETTINGS),
        text -> text.replaceAll("GOPROXY=.*", "GOPROXY=off"));
    assertHas(run("versions", "lib", "--offline"), "v1.11.0", "Offline: only the versions");
    Sandbox.Result failed = Commands.run(sandbox, root, "outdated");
    assertEquals(1, failed.status(), failed.out() + failed.err());
    assertFalse(failed.out().contains("No newer version"));
  }

  @Test
  void listsTagsBranchesAndCommitsOfARepository() throws IOException {
    root = sandbox.install(Recipes.GLIDE);
    String list = run("versions", "web");
    assertHas(line(list, "v1.0.0"), "current");
    assertHas(line(list, "v1.1.0"), "allowed");
    assertFalse(line(list, "v2.0.0").contains("allowed"));
    assertHas(line(list, "master"), "branch");
    assertEquals(
        2,
        Commands.output(sandbox, root, "versions", "web", "--log", "v1.0.0..v2.0.0")
            .lines()
            .count());
    assertHas(line(run("outdated"), "x.test/web"), "v1.1.0", "v2.0.0");
    assertHas(run("versions", "web", "--why"), "x.test/app asks for ^1.0.0");
  }

  @Test
  void whoAsksAndWhoWinsEqualsGo() throws IOException {
    root = sandbox.install(Recipes.MODULES);
    sandbox.go(root, "mod", "tidy");
    Project project = sandbox.open(root);
    VersionReasons reasons =
        VersionReasons.of(
            new ImportGraph(project),
            dependency("x.test/log"),
            sandbox.environment(),
            true,
            Progress.NONE);
    assertEquals(
        sandbox
            .go(root, "mod", "graph")
            .lines()
            .filter(edge -> edge.contains(" x.test/log@"))
            .collect(Collectors.toSet()),
        reasons.demands().stream()
            .map(each -> each.chain().get(each.chain().size() - 1) + " x.test/log@" + each.asks())
            .collect(Collectors.toSet()));
    assertEquals(
        List.of(sandbox.go(root, "list", "-m", "-f", "{{.Version}}", "x.test/log")),
        reasons.demands().stream()
            .filter(VersionReasons.Demand::won)
            .map(VersionReasons.Demand::asks)
            .toList());
    run("pin", "log@v1.0.0");
    assertHas(run("versions", "log", "--why"), "The pin overrides that with x.test/log v1.0.0");
  }

  private static String line(String text, String start) {
    return text.lines()
        .filter(line -> line.startsWith(start + " "))
        .findFirst()
        .orElseThrow(() -> new AssertionError(text));
  }
}
