package vendorscope.internal.load;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Tool;
import vendorscope.testing.Cancelled;
import vendorscope.testing.Sandbox;

class ProjectFinderTest {
  private Sandbox sandbox;

  @BeforeEach
  void setUp(@TempDir Path temporary) throws IOException {
    sandbox = new Sandbox(temporary);
  }

  private List<String> find(String folder, @Nullable Tool tool) {
    return new ProjectFinder(sandbox.environment())
        .find(sandbox.dir().resolve(folder), tool).stream()
            .map(
                found ->
                    ImportPaths.of(sandbox.dir().relativize(found.root())) + " " + found.tool())
            .toList();
  }

  @Test
  void aSubfolderOpensItsProjectEvenInsideVendor() throws IOException {
    sandbox.write("p", "-- glide.yaml --\n-- a/b/x.go --\n-- vendor/x.io/y/glide.yaml --\n");
    assertEquals(List.of("p glide"), find("p/a/b", null));
    assertEquals(List.of("p glide"), find("p/vendor/x.io/y", null));
  }

  @Test
  void goModWinsUnlessModulesAreOff() throws IOException {
    sandbox.write("p", "-- glide.yaml --\n-- go.mod --\nmodule p\n");
    assertEquals(List.of("p modules"), find("p", null));
    assertEquals(List.of("p glide"), find("p", Tool.GLIDE));
    sandbox.set("GO111MODULE", "off");
    assertEquals(List.of("p glide"), find("p", null));
  }

  @Test
  void aMemberOpensItsWorkspace() throws IOException {
    sandbox.write(
        "w", "-- go.work --\nuse ./a\n-- a/go.mod --\nmodule a\n-- b/go.mod --\nmodule b\n");
    assertEquals(List.of("w modules"), find("w/a", null));
    assertEquals(List.of("w/b modules"), find("w/b", null));
    sandbox.set("GOWORK", "off");
    assertEquals(List.of("w/a modules"), find("w/a", null));
  }

  @Test
  void severalProjectsAreAChoice() throws IOException {
    sandbox.write(
        "all",
        "-- a/go.mod --\n"
            + "module a\n"
            + "-- deep/b/glide.yaml --\n"
            + "-- c/.git/config --\n"
            + "-- c/c.go --\n"
            + "-- docs/.git/config --\n");
    assertEquals(List.of("all/a modules", "all/c gopath", "all/deep/b glide"), find("all", null));
  }

  @Test
  void aFolderWithoutGoCodeSaysSo() throws IOException {
    sandbox.write("empty", "-- README --\n");
    assertTrue(
        assertThrows(InputException.class, () -> find("empty", null))
            .getMessage()
            .startsWith("There is no Go code"));
    assertTrue(
        assertThrows(InputException.class, () -> find("absent", null))
            .getMessage()
            .endsWith("no such folder."));
  }

  @Test
  void outsideGopathTheImportPathComesFromTheCodeOrTheRemote() throws IOException {
    String remote = "-- .git/config --\n[remote \"origin\"]\n\turl = git@github.com:fork/app.git\n";
    Path byImports =
        sandbox.write(
            "a",
            remote
                + "-- main.go --\n"
                + "package main\n"
                + "import (\"github.com/acme/app/errors\"; \"github.com/pkg/errors\")\n"
                + "-- errors/e.go --\n"
                + "package errors\n");
    assertEquals("github.com/acme/app", sandbox.open(byImports).name());
    assertEquals(
        "github.com/fork/app",
        sandbox.open(sandbox.write("b", remote + "-- main.go --\npackage main\n")).name());
  }

  @Test
  void withNoGoTheStandardPackagesAreLeaves() throws IOException {
    Path root =
        sandbox
            .set("PATH", "")
            .write(
                "p",
                "-- go.mod --\n"
                    + "module p\n"
                    + "-- p.go --\n"
                    + "//go:build go1.26\n"
                    + "package p\n"
                    + "import (\"net/http\"; \"net/nothing\")\n");
    Map<String, GoPackage> packages = sandbox.open(root).packages();
    assertEquals(List.of("net/http", "net/nothing", "p"), List.copyOf(packages.keySet()));
    assertTrue(packages.get("net/http").standard());
    assertEquals(Origin.MISSING, packages.get("net/nothing").origin());
  }

  @Test
  void loadingCanBeCancelled() throws IOException {
    Path root = sandbox.write("p", "-- go.mod --\nmodule p\n-- p.go --\npackage p\n");
    ProjectLoader loader =
        new ProjectLoader(sandbox.environment(), new Location(root, Tool.MODULES));
    assertThrows(
        CancellationException.class, () -> loader.load(loader.defaultTarget(), Cancelled.ALREADY));
  }
}
