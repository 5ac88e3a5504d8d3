package vendorscope.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import vendorscope.internal.change.Change;
import vendorscope.internal.comparison.ProposedSource;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.load.ProjectFinder;
import vendorscope.internal.load.ProjectLoader;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.published.FileChange;
import vendorscope.internal.published.SourceChange;
import vendorscope.internal.published.UnifiedDiff;
import vendorscope.internal.view.layout.Folding;

/** The benchmark's part inside a fresh Java. It prints lines of a name and milliseconds. */
public final class ModelProbe {
  private ModelProbe() {}

  /**
   * Takes "layout", "findings" or "reload", and a project. Only "reload" writes to it. "source"
   * takes MODULE@VERSION too.
   */
  public static void main(String[] arguments) throws Exception {
    Environment environment = Environment.system();
    ProjectLoader loader =
        new ProjectLoader(
            environment, new ProjectFinder(environment).find(Path.of(arguments[1]), null).get(0));
    ImportGraph graph = new ImportGraph(loader.load(loader.defaultTarget(), Progress.NONE));
    long start = System.nanoTime();
    switch (arguments[0]) {
      case "layout" -> {
        Folding folding = new Folding(graph, Scope.WHOLE.withPackages(true));
        folding.draw(folding.unfolded(), null, Progress.NONE);
        print("layout", start);
      }
      case "findings" -> {
        Checker.check(
            graph,
            environment,
            new Progress() {
              @Override
              public void report(String message) {
                if (message.equals("Checking the manifest")) {
                  print("registrations", start);
                }
              }

              @Override
              public boolean cancelled() {
                return false;
              }
            },
            soFar -> {});
        print("findings", start);
      }
      case "source" -> source(graph.project(), environment, arguments[2].split("@", 2));
      default -> reload(loader, graph.project());
    }
  }

  private static void reload(ProjectLoader loader, Project first) throws IOException {
    Path file = first.root().resolve("extra.go");
    Project project = first;
    for (int round = 0; round < 7; round++) {
      Files.writeString(file, "package main\n");
      long start = System.nanoTime();
      project = new ImportGraph(loader.load(project.target(), Progress.NONE)).project();
      print("full", start);
      for (String edit : List.of("body", "imports")) {
        Files.writeString(
            file,
            edit.equals("body")
                ? "package main\nvar edited int\n"
                : "package main\nimport _ \"container/ring\"\n");
        start = System.nanoTime();
        project =
            new ImportGraph(loader.reload(project, Set.of(first.root()), Progress.NONE)).project();
        print(edit, start);
      }
    }
    Files.delete(file);
  }

  private static void print(String name, long start) {
    System.out.println(name + " " + (System.nanoTime() - start) / 1e6);
  }

  private static void source(Project project, Environment environment, String[] version)
      throws IOException {
    try (ProposedSource source =
        new ProposedSource(project, environment, new Change.Use(version[0], version[1]))) {
      SourceChange change = source.get(Progress.NONE);
      long start = System.nanoTime();
      long characters = 0;
      for (FileChange file : change.inBuild(Progress.NONE).files()) {
        characters += UnifiedDiff.of(file).length();
      }
      print("built", start);
      long lines = FileChange.linesIn(change.all(Progress.NONE));
      print("total", start);
      System.out.println("characters " + characters + "\nlines " + lines);
    }
  }
}
