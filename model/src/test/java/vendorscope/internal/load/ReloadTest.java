package vendorscope.internal.load;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Tool;
import vendorscope.testing.Recipes;
import vendorscope.testing.Sandbox;

/** Reading only the changed folders again gives what a full load gives. */
class ReloadTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "package main\nvar edited int\n",
        "package main\nimport _ \"x.test/spare\"\n",
        "package main\nimport _ \"x.test/gone\"\n",
        "package other\n",
        "//go:build ignore\npackage main\n",
        "broken"
      })
  void equalsAFullLoad(String edited, @TempDir Path temporary) throws IOException {
    Sandbox sandbox = new Sandbox(temporary);
    Path root = sandbox.write("p", Recipes.BUILDS + "-- more.go --\npackage main\n");
    ProjectLoader loader =
        new ProjectLoader(sandbox.environment(), new Location(root, Tool.MODULES));
    Project first = loader.load(loader.defaultTarget(), Progress.NONE);
    Files.writeString(root.resolve("more.go"), edited);
    Project again = loader.reload(first, Set.of(root), Progress.NONE);
    assertEquals(sandbox.open(root).packages().toString(), again.packages().toString());
    Files.writeString(root.resolve("more.go"), "package main\n");
    assertEquals(
        first.packages().toString(),
        loader.reload(again, Set.of(root), Progress.NONE).packages().toString());
  }

  @Test
  void aFolderThatGainsOrLosesItsOnlyGoFileMovesTheImportsOfIt(@TempDir Path temporary)
      throws IOException {
    Sandbox sandbox = new Sandbox(temporary);
    Path root =
        sandbox.write(
            "p",
            "-- go.mod --\n"
                + "module x.test/p\n"
                + "-- a.go --\n"
                + "package a\n"
                + "import _ \"x.test/p/b\"\n"
                + "-- b/b.go --\n"
                + "package b\n");
    ProjectLoader loader =
        new ProjectLoader(sandbox.environment(), new Location(root, Tool.MODULES));
    Project first = loader.load(loader.defaultTarget(), Progress.NONE);
    Files.delete(root.resolve("b/b.go"));
    Project without = loader.reload(first, Set.of(root.resolve("b")), Progress.NONE);
    assertEquals(Origin.MISSING, without.packages().get("x.test/p/b").origin());
    Files.writeString(root.resolve("b/b.go"), "package b\n");
    assertEquals(
        first.packages().toString(),
        loader.reload(without, Set.of(root.resolve("b")), Progress.NONE).packages().toString());
  }
}
