package vendorscope.internal.view.tour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.project.Progress;
import vendorscope.testing.Recipes;
import vendorscope.testing.Sandbox;

/** What the tour says, and what it leaves out. */
class TourTest {
  private Sandbox sandbox;

  @BeforeEach
  void makeSandbox(@TempDir Path temporary) throws IOException {
    sandbox = new Sandbox(temporary);
  }

  @Test
  void leavesOutStepsWithNothingToSay() throws IOException {
    List<TourStep> steps =
        tour(
            sandbox.write(
                "p",
                "-- go.mod --\n"
                    + "module x.test/p\n"
                    + "-- p.go --\n"
                    + "package p\n"
                    + "-- README.md --\n"
                    + "# p\n\n"
                    + "[![a badge of many words](b)](c)\n\n"
                    + "It counts *sheep* in `Go`, e.g. at night. More.\n"));
    assertEquals(List.of("project", "changing"), steps.stream().map(TourStep::id).toList());
    assertEquals("It counts sheep in Go, e.g. at night.", steps.get(0).intro());
  }

  @Test
  void readsOwnPackagesFromTheBottomUp() throws IOException {
    List<TourStep> steps =
        tour(
            sandbox.write(
                "p",
                """
                -- go.mod --
                module x.test/p
                -- cmd/p/main.go --
                package main
                import (_ "x.test/p/web"; "x.test/p/base")
                var _ = base.Name
                -- web/web.go --
                // Copyright 2020 the authors.
                package web
                import (_ "x.test/p/base"; _ "x.test/p/aside")
                -- aside/aside.go --
                package aside
                -- base/base.go --
                // All rights reserved.

                //go:build !plan9

                /*
                Package base has
                the names. And more.
                */
                package base
                """));
    List<TourStep.Item> layers =
        steps.stream().filter(step -> step.id().equals("layers")).findFirst().orElseThrow().items();
    assertEquals(
        List.of("1. base", "2. web", "3. cmd/p"),
        layers.stream().map(TourStep.Item::heading).toList());
    assertEquals(
        "Package base has the names. Imported by web, cmd/p, for base.Name. Also in layer 1:"
            + " aside.",
        layers.get(0).text());
    assertEquals("Imported by cmd/p.", layers.get(1).text());
  }

  @Test
  void itsCommandsWorkWithTheRealGo() throws IOException {
    Path root = sandbox.install(Recipes.MODULES);
    sandbox.go(root, "mod", "tidy");
    sandbox.go(root, "mod", "vendor");
    List<TourStep> steps = tour(root);
    for (TourStep.Item item : steps.get(steps.size() - 1).items().subList(0, 3)) {
      for (String command : item.command().split(" && ")) {
        sandbox.go(root, command.substring("go ".length()).split(" "));
      }
    }
    assertEquals("1.2", sandbox.go(root, "run", "."));
    assertTrue(tour(root).stream().anyMatch(step -> step.id().equals("pins")));
  }

  private List<TourStep> tour(Path root) {
    return Tour.of(
        new ImportGraph(sandbox.open(root)), List.of(), sandbox.environment(), Progress.NONE);
  }
}
