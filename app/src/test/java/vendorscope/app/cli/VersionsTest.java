package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.testing.Json;
import vendorscope.testing.Recipes;
import vendorscope.testing.Sandbox;

/** What {@code versions} and {@code outdated} print. */
class VersionsTest extends ProjectTestCase {

  @Test
  void printsTheMarksAndAfterAFailedLookUpWhatIsCached() throws IOException {
    root = sandbox.install(Recipes.MARKED_VERSIONS);
    sandbox.go(root, "mod", "tidy");
    String list = run("versions", "lib");
    assertHas(line(list, "v1.11.0"), "2020-04-01", "needs Go 1.99");
    assertHas(line(list, "v1.10.0"), "retracted: loses data");
    assertHas(list, "x.test/lib/v2", "Deprecated: use v2.");
    Json outdated =
        Json.parse(Commands.output(sandbox, root, "outdated", "--json")).get(0).items().get(0);
    assertEquals("v1.9.0", outdated.get("allowed").text());
    assertEquals("v1.11.0", outdated.get("latest").text());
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

  private static String line(String text, String start) {
    return text.lines()
        .filter(line -> line.startsWith(start + " "))
        .findFirst()
        .orElseThrow(() -> new AssertionError(text));
  }

  @Test
  void printsTheCommitsAndReasonsOfARepository() throws IOException {
    root = sandbox.install(Recipes.GLIDE);
    assertHas(line(run("versions", "web"), "master"), "branch");
    assertEquals(
        2,
        Commands.output(sandbox, root, "versions", "web", "--log", "v1.0.0..v2.0.0")
            .lines()
            .count());
    assertHas(line(run("outdated"), "x.test/web"), "v1.1.0", "v2.0.0");
    assertHas(run("versions", "web", "--why"), "x.test/app asks for ^1.0.0");
  }
}
