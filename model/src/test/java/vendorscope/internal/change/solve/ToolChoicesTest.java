package vendorscope.internal.change.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import vendorscope.internal.change.Change.Add;
import vendorscope.internal.change.Change.Install;
import vendorscope.internal.change.Change.Remove;
import vendorscope.internal.change.Change.Update;
import vendorscope.internal.change.Change.Use;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ImportPaths;
import vendorscope.testing.GitFixture;
import vendorscope.testing.Needs;

/** The choices and refusals that are peculiar to one of the older tools. */
class ToolChoicesTest extends GitFixture {
  private static String asking(String name, String rule) {
    return "-- Gopkg.toml --\n[[constraint]]\nname = \"github.com/x/" + name + "\"\n" + rule + "\n";
  }

  private List<String> versions() {
    return open().model().dependencies().stream()
        .map(each -> ImportPaths.last(each.name()) + " " + each.version())
        .toList();
  }

  @Test
  void depDecidesFirstWhatHasFewerVersions() throws IOException {
    release(repository("shared", ""), "v1.0.0");
    release(repository("shared", ""), "v2.0.0");
    release(repository("many", importing("many.go", "many", "shared")), "v1.0.0");
    release(repository("many", ""), "v2.0.0");
    release(repository("many", asking("shared", "version = \"1.0.0\"")), "v3.0.0");
    release(repository("scarce", importing("scarce.go", "scarce", "shared")), "v1.0.0");
    release(repository("scarce", asking("shared", "version = \"2.0.0\"")), "v2.0.0");
    project("dep", "many", "scarce");
    save(Update.ALL);
    assertEquals(List.of("many v2.0.0", "scarce v2.0.0", "shared v2.0.0"), versions());
  }

  @Test
  void depGoesBackFromTwoSpellingsOrRefusesThem() throws IOException {
    release(repository("leaf", ""), "v1.0.0");
    Needs.require(!Files.exists(sandbox.dir().resolve("up/Leaf")), "this disk ignores case");
    release(repository("Leaf", ""), "v1.0.0");
    release(repository("lib", ""), "v0.9.0");
    release(repository("lib", importing("lib.go", "lib", "Leaf")), "v1.0.0");
    project("dep", "lib", "leaf");
    save(Update.ALL);
    assertEquals(List.of("leaf v1.0.0", "lib v0.9.0"), versions());
    refused("differ only in case", new Use(LIB, "v1.0.0"));
  }

  @Test
  void depRefusesTwoSourcesUntilAnOverrideChooses() throws IOException {
    release(repository("leaf", ""), "v1.0.0");
    release(repository("fork", ""), "v1.5.0");
    String fork = "source = \"github.com/x/fork\"";
    release(repository("lib", importing("lib.go", "lib", "leaf") + asking("leaf", fork)), "v1.0.0");
    project("dep", "lib", "leaf");
    refused("cannot come from two sources", Update.ALL);
    FileTrees.write(
        root.resolve("Gopkg.toml"), "[[override]]\nname = \"github.com/x/leaf\"\n" + fork + "\n");
    save(Update.ALL);
    assertEquals(List.of("leaf v1.5.0", "lib v1.0.0"), versions());
  }

  @Test
  void depNeedsNoDefaultBranchAndFindsStrays() throws IOException {
    Path lib = repository("lib", "");
    release(lib, "v1.0.0");
    sandbox.git(lib, "checkout", "-q", "--detach");
    sandbox.git(lib, "branch", "-qD", "master");
    project("dep", "lib");
    save(Update.ALL);
    assertEquals(List.of("lib v1.0.0"), versions());

    FileTrees.write(root.resolve("Gopkg.toml"), "noverify = [\"ours/kept\"]\n");
    for (String file :
        List.of("stray.txt", "straydir/data.txt", "github.com/x/README", "ours/kept/a", ".git/a")) {
      FileTrees.write(root.resolve("vendor").resolve(file), "x");
    }
    Files.createDirectory(root.resolve("vendor/empty"));
    assertHas(
        String.join("\n", check().findings().stream().map(Finding::message).toList()),
        "for vendor/empty, vendor/github.com/x/README, vendor/stray.txt, vendor/straydir, so dep"
            + " check fails");
    refused("stray.txt", new Install(false));
    force(new Install(false));
    assertClean();
    assertTrue(exists("vendor/ours/kept/a") && exists("vendor/.git/a"));
  }

  @Test
  void govendorTakesTheHighestTagOrBranchWithAPrefix() throws IOException {
    Path lib = repository("lib", "");
    release(lib, "v1.0.0");
    sandbox.git(lib, "branch", "v1");
    for (String tag : List.of("v1.10.0", "v1.9.0", "v1.11.0-rc1", "v10.0.0")) {
      release(lib, tag);
    }
    project("govendor", "lib");
    save(new Add(LIB, "v1", ""));
    assertTrue(
        read("vendor/vendor.json")
            .matches("(?s).*\"version\": ?\"v1\",\\s*\"versionExact\": ?\"v1.10.0\".*"),
        read("vendor/vendor.json"));
    sandbox.git(lib, "branch", "v1.12");
    save(Update.ALL);
    assertHas(read("vendor/vendor.json"), "\"v1.12\"");
    assertClean();
  }

  @Test
  void godepRemovesWhatOnlyThatDependencyNeeded() throws IOException {
    release(repository("leaf", ""), "v1.0.0");
    release(repository("shared", "-- extra/extra.go --\npackage extra\n"), "v1.0.0");
    release(repository("spare", ""), "v1.0.0");
    release(
        repository("lib", importing("lib.go", "lib", "leaf", "shared", "shared/extra")), "v1.0.0");
    project("godep", "lib", "shared");
    save(new Add(LIB, "", ""), new Add("github.com/x/spare", "", ""));
    sandbox.write("gopath/src/" + APP, importing("main.go", "main", "shared"));
    edit("vendor/github.com/x/leaf/leaf.go", "leaf", "leaf // mine");
    refused("edited by hand", new Remove(LIB));
    force(new Remove(LIB));
    assertEquals(List.of("shared v1.0.0", "spare v1.0.0"), versions());
    assertFalse(
        read("Godeps/Godeps.json").contains("extra") || exists("vendor/github.com/x/shared/extra"));
    assertBuilds();
  }
}
