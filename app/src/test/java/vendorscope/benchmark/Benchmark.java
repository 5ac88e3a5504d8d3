package vendorscope.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import vendorscope.app.graph.WindowProbe;
import vendorscope.benchmark.Runs.Figures;
import vendorscope.internal.load.Location;
import vendorscope.internal.load.ProjectFinder;
import vendorscope.internal.load.ProjectLoader;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.Scratch;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Tool;

/**
 * Measures Vendorscope beside its peers, in turns, and prints a Markdown table. {@code ./benchmark}
 * starts it.
 */
public final class Benchmark {
  private static final int ROUNDS = 9;
  private static final int SLOW_ROUNDS = 5;
  private static final int OPENINGS = 15;
  private static final int MOST_MEGABYTES = 400;
  private static final String FIELDS = "-json=ImportPath,Imports";

  private final Runs runs;

  private Benchmark(Runs runs) {
    this.runs = runs;
  }

  /** Each argument is PART, PART=DIR or PART=DIR=WHAT; see docs/dev/performance.md. */
  public static void main(String[] arguments) throws IOException {
    Path checkout = Path.of(System.getProperty("checkout"));
    Benchmark benchmark =
        new Benchmark(
            new Runs(checkout, Files.createDirectories(checkout.resolve("target/benchmark"))));
    CommandRows commands = new CommandRows(benchmark.runs);
    System.out.println(Row.HEADING);
    for (String argument : arguments.length == 0 ? new String[] {"generated"} : arguments) {
      String[] parts = argument.split("=", 3);
      Path dir = Path.of(parts[Math.min(1, parts.length - 1)]).toAbsolutePath().normalize();
      switch (parts[0]) {
        case "generated" -> benchmark.generated();
        case "map" -> benchmark.map();
        case "outdated" -> commands.outdated();
        case "change" -> commands.change(dir, parts[2]);
        case "change-all" -> commands.changeAll(dir, parts[2]);
        case "diff" -> commands.diff(dir);
        case "source" -> commands.source(dir, parts[2]);
        case "scroll" -> benchmark.scroll();
        case "rules" -> commands.rules(dir);
        case "report" -> commands.report(dir);
        case "sbom" -> commands.sbom(dir, parts[2]);
        case "uses" -> commands.uses(dir, parts[2]);
        case "affected" -> commands.affected(dir, parts[2]);
        case "package" -> commands.packaged(dir);
        case "list" -> benchmark.list(dir);
        case "launch" -> benchmark.launch(dir);
        case "frames" -> benchmark.frames(dir);
        case "memory" -> benchmark.memory(dir);
        case "projects" -> benchmark.projects(parts[1]);
        case "layout" -> benchmark.layout(dir);
        case "findings" -> benchmark.findings(dir);
        default -> throw new IllegalArgumentException("No such part: " + argument);
      }
    }
  }

  private void generated() throws IOException {
    Path small = GeneratedProject.in(runs.work(), 4_000);
    Figures one = list(small);
    Figures reloads = new Figures();
    runs.probe(reloads, ModelProbe.class, "reload", small.toString());
    new Row("Reload after an edit to a body", reloads.median("body"), "ms")
        .beside(reloads.median("full"), "a full load", 0.2);
    new Row("Reload after an edit to imports", reloads.median("imports"), "ms")
        .beside(reloads.median("full"), "a full load", 0.2);
    Path large = GeneratedProject.in(runs.work(), 40_000);
    Figures ten = new Figures();
    for (int round = 0; round < SLOW_ROUNDS; round++) {
      ours(ten, large, "list", "-" + FIELDS);
    }
    new Row("`list`, 40,000 packages", ten.median("time"), "ms")
        .beside(one.median("time"), "4,000", 10);
    new Row("Its peak memory", ten.median("memory"), "MB")
        .beside(one.median("memory"), "4,000", 10);
  }

  private void map() throws IOException {
    Figures small = new Figures();
    Figures large = new Figures();
    for (int round = 0; round < SLOW_ROUNDS; round++) {
      ours(
          small,
          GeneratedProject.in(runs.work(), 4_000),
          "graph",
          "--view",
          "map",
          "--format",
          "svg");
      ours(
          large,
          GeneratedProject.in(runs.work(), 40_000),
          "graph",
          "--view",
          "map",
          "--format",
          "svg");
    }
    new Row("The map of 2,000 dependencies, as SVG", large.median("time"), "ms")
        .beside(small.median("time"), "that of 200", 10);
  }

  private Figures list(Path dir) throws IOException {
    Figures ours = new Figures();
    Figures go = new Figures();
    Figures floor = new Figures();
    Path folders =
        Files.writeString(
            runs.work().resolve("folders.txt"), ours(new Figures(), dir, "list", "-f", "{{.Dir}}"));
    for (int round = 0; round <= ROUNDS; round++) {
      runs.time(
          round == 0 ? new Figures() : floor,
          dir,
          Map.of(),
          runs.java(ReadingProbe.class, folders.toString()).toArray(String[]::new));
      String expected =
          runs.time(
              round == 0 ? new Figures() : go,
              dir,
              Map.of(),
              "go",
              "list",
              "-e",
              "-deps",
              FIELDS,
              "./...");
      if (!ours(round == 0 ? new Figures() : ours, dir, "list", "-" + FIELDS).equals(expected)) {
        throw new IllegalStateException("The output differs from that of go list in " + dir);
      }
    }
    boolean vendored = Files.isDirectory(dir.resolve("vendor"));
    new Row(
            "`list`, " + dir.getFileName() + (vendored ? "" : ", from the module cache"),
            ours.median("time"),
            "ms")
        .beside(go.median("time"), "`go list`", vendored ? 1 : 1.7);
    new Row("Its peak memory", ours.median("memory"), "MB")
        .beside(go.median("memory"), "`go list`", Row.NO_TARGET);
    new Row("A bare Java that only reads those files", floor.median("time"), "ms")
        .beside(go.median("time"), "`go list`", Row.NO_TARGET);
    new Row("Its peak memory", floor.median("memory"), "MB")
        .beside(go.median("memory"), "`go list`", Row.NO_TARGET);
    return ours;
  }

  private void launch(Path dir) throws IOException {
    Figures ours = new Figures();
    Figures empty = new Figures();
    Figures floor = new Figures();
    Figures small = new Figures();
    Path generated = GeneratedProject.in(runs.work(), 500);
    for (int round = 0; round < SLOW_ROUNDS; round++) {
      runs.probe(empty, WindowProbe.class, "empty");
      runs.probe(small, WindowProbe.class, "launch", generated.toString());
      runs.probe(floor, WindowProbe.class, "reading", dir.toString());
      runs.probe(ours, WindowProbe.class, "launch", dir.toString());
    }
    new Row("Launch to the first view, " + dir.getFileName(), ours.median("ready"), "ms")
        .beside(empty.median("ready"), "an empty window", 3.5);
    new Row("Launch to the first view, 25 dependencies", small.median("ready"), "ms")
        .beside(empty.median("ready"), "an empty window", Row.NO_TARGET);
    new Row("An empty window, while the project is only read", floor.median("read"), "ms")
        .beside(empty.median("ready"), "an empty window", Row.NO_TARGET);
    new Row("Its peak memory, findings included", ours.median("resident") / 1024, "MB")
        .atMost(MOST_MEGABYTES);
  }

  private void frames(Path dir) throws IOException {
    Figures ours = new Figures();
    Figures peers = new Figures();
    for (int round = 0; round < SLOW_ROUNDS; round++) {
      runs.probe(ours, WindowProbe.class, "use", dir.toString());
      runs.probe(peers, WindowProbe.class, "canvas");
    }
    for (String action : List.of("point", "select", "search")) {
      new Row("Map, " + dir.getFileName() + ": " + action, ours.median("map-" + action), "ms")
          .beside(peers.median("canvas"), "a plain canvas", 0.5);
    }
    for (String action : List.of("pan", "zoom", "select", "search")) {
      new Row("Unfolded: " + action, ours.median("unfolded-" + action), "ms")
          .beside(
              peers.median("canvas"),
              "a plain canvas",
              action.equals("select") ? Row.NO_TARGET : 0.7);
    }
  }

  private void scroll() throws IOException {
    Figures ours = new Figures();
    Figures peers = new Figures();
    for (int round = 0; round < SLOW_ROUNDS; round++) {
      runs.probe(ours, WindowProbe.class, "scroll", runs.work().resolve("long-diff").toString());
      runs.probe(peers, WindowProbe.class, "canvas");
    }
    for (String action : List.of("wheel", "drag")) {
      new Row("A diff of 50,000 lines: " + action, ours.median("diff-" + action), "ms")
          .beside(peers.median("canvas"), "a plain canvas", 0.5);
    }
  }

  /**
   * At the usual frame rate. Without that limit, frames queue up for the X server in the process's
   * memory.
   */
  private void memory(Path dir) throws IOException {
    Figures ours = new Figures();
    for (int round = 0; round < SLOW_ROUNDS; round++) {
      runs.probe(ours, WindowProbe.class, "views", dir.toString());
    }
    new Row("Peak memory with every view opened", ours.median("every-view") / 1024, "MB")
        .atMost(MOST_MEGABYTES);
  }

  /** Goes round some folders, opening each in place of the last. */
  private void projects(String folders) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("projects"));
    List<String> all = List.of(folders.split(","));
    for (int i = 0; i < OPENINGS; i++) {
      arguments.add(Path.of(all.get(i % all.size())).toAbsolutePath().normalize().toString());
    }
    Figures ours = new Figures();
    runs.probe(ours, WindowProbe.class, arguments.toArray(String[]::new));
    new Row(
            "Peak memory after opening " + OPENINGS + " projects in turn",
            ours.median("projects") / 1024,
            "MB")
        .atMost(MOST_MEGABYTES);
  }

  private void layout(Path dir) throws IOException {
    Figures ours = new Figures();
    Figures dot = new Figures();
    Path graph =
        Files.writeString(
            runs.work().resolve("graph.dot"),
            ours(new Figures(), dir, "graph", "--packages", "--format", "dot"));
    for (int round = 0; round < SLOW_ROUNDS; round++) {
      runs.probe(ours, ModelProbe.class, "layout", dir.toString());
    }
    runs.time(dot, dir, Map.of(), "dot", "-Tplain", graph.toString());
    new Row("Layout of all packages, " + dir.getFileName(), ours.median("layout"), "ms")
        .beside(dot.median("time"), "`dot`", 0.1);
  }

  /**
   * The peer compiles the project with an empty build cache; an older one, through a link in a new
   * GOPATH.
   */
  private void findings(Path dir) throws IOException {
    Figures ours = new Figures();
    for (int round = 0; round < SLOW_ROUNDS; round++) {
      runs.probe(ours, ModelProbe.class, "findings", dir.toString());
    }
    Figures build = new Figures();
    try (Scratch scratch = new Scratch()) {
      Environment environment = Environment.system();
      Location location = new ProjectFinder(environment).find(dir, null).get(0);
      ProjectLoader loader = new ProjectLoader(environment, location);
      Project project = loader.load(loader.defaultTarget(), Progress.NONE);
      Path gopath = scratch.newFolder();
      Path link = gopath.resolve("src").resolve(project.name());
      FileTrees.createParents(link);
      Files.createSymbolicLink(link, project.root());
      Map<String, String> variables =
          new HashMap<>(Map.of("GOCACHE", scratch.newFolder().toString()));
      variables.putAll(
          location.tool() == Tool.MODULES
              ? Map.of()
              : Map.of("GO111MODULE", "off", "GOPATH", gopath.toString()));
      runs.time(
          build, link, variables, "go", "build", "-o", scratch.newFolder().toString(), "./...");
    }
    new Row(
            "Duplicates and registrations, " + dir.getFileName(),
            ours.median("registrations"),
            "ms")
        .beside(build.median("time"), "a cold `go build`", 0.04);
    new Row("All findings", ours.median("findings"), "ms")
        .beside(build.median("time"), "a cold `go build`", 0.15);
  }

  private String ours(Figures figures, Path dir, String... arguments) throws IOException {
    return runs.time(figures, dir, Map.of(), runs.launcher(arguments));
  }
}
