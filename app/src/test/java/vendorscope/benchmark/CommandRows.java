package vendorscope.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import vendorscope.benchmark.Runs.Figures;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.Scratch;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.tool.settings.ProjectSettings;

/** The rows for the commands that a person waits for, each beside its peer. */
record CommandRows(Runs runs) {
  private static final int ROUNDS = 5;

  /** Each run starts with an empty module cache, and with no cache of Vendorscope's. */
  void outdated() throws IOException {
    Figures ours = new Figures();
    Figures go = new Figures();
    try (SlowProxy proxy = new SlowProxy();
        Scratch scratch = new Scratch()) {
      Path root = scratch.newFolder();
      FileTrees.write(root.resolve("go.mod"), SlowProxy.goMod());
      runs.time(new Figures(), root, empty(proxy, scratch), "go", "list", "-mod=mod", "-m", "all");
      for (int round = 0; round < ROUNDS; round++) {
        runs.time(go, root, empty(proxy, scratch), "go", "list", "-m", "-u", "all");
        String table = runs.time(ours, root, empty(proxy, scratch), runs.launcher("outdated"));
        if (table.lines().filter(line -> line.contains("v1.5.0")).count() != SlowProxy.MODULES) {
          throw new IllegalStateException("outdated missed some modules:\n" + table);
        }
      }
    }
    row("`outdated`, 120 modules", ours, go, "`go list -m -u all`", 1);
  }

  private static Map<String, String> empty(SlowProxy proxy, Scratch scratch) throws IOException {
    return Map.of(
        "GOPROXY",
        proxy.url(),
        "GOSUMDB",
        "off",
        "GOFLAGS",
        "-modcacherw",
        "GOMODCACHE",
        scratch.newFolder().toString(),
        "VENDORSCOPE_HOME",
        scratch.newFolder().toString());
  }

  /** Plans a change to one module. The peer works on copies of go.mod and go.sum. */
  void change(Path dir, String version) throws IOException {
    Figures use = new Figures();
    Figures impact = new Figures();
    Figures go = new Figures();
    for (int round = 0; round <= ROUNDS; round++) {
      getAndTidy(round == 0 ? new Figures() : go, List.of(dir), version);
      runs.time(
          round == 0 ? new Figures() : use,
          dir,
          Map.of(),
          runs.launcher("use", version, "--dry-run"));
      runs.time(
          round == 0 ? new Figures() : impact,
          dir,
          Map.of(),
          runs.launcher("impact", version, "--no-build"));
    }
    row("`use --dry-run`, " + dir.getFileName(), use, go, "`go get` and `go mod tidy`", 4);
    row("`impact --no-build`", impact, go, "the same", 5);
  }

  /** Plans a change to every module of a repository that requires the dependency. */
  void changeAll(Path dir, String version) throws IOException {
    String required = version.substring(0, version.indexOf('@')) + " v";
    List<Path> modules =
        FileTrees.files(dir).values().stream()
            .filter(
                file -> file.endsWith("go.mod") && TextFile.read(file).text().contains(required))
            .map(Path::getParent)
            .toList();
    Figures ours = new Figures();
    Figures go = new Figures();
    for (int round = 0; round <= ROUNDS; round++) {
      getAndTidy(round == 0 ? new Figures() : go, modules, version);
      runs.time(
          round == 0 ? new Figures() : ours,
          dir,
          Map.of(),
          runs.launcher("use", version, "--all-modules", "--dry-run"));
    }
    row(
        "`use --dry-run` in " + modules.size() + " modules of " + dir.getFileName(),
        ours,
        go,
        "`go get` and `go mod tidy` in each",
        1.5);
  }

  private void getAndTidy(Figures figures, List<Path> modules, String version) throws IOException {
    Figures steps = new Figures();
    try (Scratch scratch = new Scratch()) {
      for (Path dir : modules) {
        Path copy = scratch.newFolder();
        for (Path file : FileTrees.children(dir, "go.{mod,sum}")) {
          Files.copy(file, copy.resolve(file.getFileName()));
        }
        Map<String, String> variables =
            Map.of("GOWORK", "off", "GOFLAGS", "-modfile=" + copy.resolve("go.mod"));
        runs.time(steps, dir, variables, "go", "get", version);
        runs.time(steps, dir, variables, "go", "mod", "tidy");
      }
    }
    figures.add("time", steps.all().get("time").stream().mapToDouble(each -> each).sum());
  }

  /** Compares uncommitted changes with the last commit. */
  void diff(Path dir) throws IOException {
    Figures ours = new Figures();
    Figures check = new Figures();
    for (int round = 0; round <= ROUNDS; round++) {
      runs.timeSearch(round == 0 ? new Figures() : check, dir, runs.launcher("check"));
      runs.time(round == 0 ? new Figures() : ours, dir, Map.of(), runs.launcher("diff", "HEAD"));
    }
    row("`diff HEAD`, " + dir.getFileName(), ours, check, "`check`", 3);
  }

  /**
   * The source diff of a move that has been planned. Git compares the two folders in the module
   * cache.
   */
  void source(Path dir, String version) throws IOException {
    Figures ours = new Figures();
    Figures git = new Figures();
    String module = version.substring(0, version.indexOf('@'));
    runs.probe(new Figures(), ModelProbe.class, "source", dir.toString(), version);
    List<String> folders =
        runs.time(
                new Figures(),
                dir,
                Map.of(),
                "go",
                "list",
                "-mod=readonly",
                "-m",
                "-f",
                "{{.Dir}}",
                module,
                version)
            .lines()
            .toList();
    for (int round = 0; round < ROUNDS; round++) {
      runs.timeSearch(git, dir, "git", "diff", "--no-index", folders.get(0), folders.get(1));
      runs.probe(ours, ModelProbe.class, "source", dir.toString(), version);
    }
    new Row("The source diff of " + module + ", once planned", ours.median("built"), "ms")
        .beside(git.median("time"), "`git diff --no-index`", 1);
    new Row("The same, with the total of all files", ours.median("total"), "ms")
        .beside(git.median("time"), "the same", Row.NO_TARGET);
  }

  /**
   * Checks two copies of a project, one of them with 50 rules. Ten deny packages that it has, and
   * so are broken.
   */
  void rules(Path dir) throws IOException {
    List<String> linked =
        runs.time(
                new Figures(),
                dir,
                Map.of(),
                "go",
                "list",
                "-deps",
                "-f",
                "{{if .DepOnly}}{{with .Module}}{{.Path}}{{end}}{{end}}",
                "./...")
            .lines()
            .distinct()
            .sorted()
            .toList();
    StringBuilder rules = new StringBuilder("format: 1\nrules:\n");
    for (int i = 0; i < 50; i++) {
      String denied = i % 5 == 0 ? linked.get(i * linked.size() / 50) : "example.com/denied" + i;
      rules.append(
          "  - {deny: " + denied + "/..., direct: " + (i % 3 == 0) + ", reason: a benchmark}\n");
    }
    Figures with = new Figures();
    Figures without = new Figures();
    try (Scratch scratch = new Scratch()) {
      Path plain = scratch.folder().resolve("plain");
      Path ruled = scratch.folder().resolve("ruled");
      for (Path copy : List.of(plain, ruled)) {
        runs.time(new Figures(), dir, Map.of(), "git", "clone", "-q", ".", copy.toString());
      }
      FileTrees.write(ruled.resolve(ProjectSettings.NAME), rules.toString());
      for (int round = 0; round <= ROUNDS; round++) {
        runs.timeSearch(round == 0 ? new Figures() : without, plain, runs.launcher("check"));
        if (!runs.timeSearch(round == 0 ? new Figures() : with, ruled, runs.launcher("check"))
            .contains("broken-rule")) {
          throw new IllegalStateException("check found no broken rule");
        }
      }
    }
    row("`check` with 50 rules, " + dir.getFileName(), with, without, "with none", 1.1);
  }

  void report(Path dir) throws IOException {
    inTurns(
        "`report`, " + dir.getFileName(),
        dir,
        runs.launcher("report"),
        "`check`",
        runs.launcher("check"),
        1.5);
  }

  void uses(Path dir, String path) throws IOException {
    inTurns(
        "`uses " + path + "`, " + dir.getFileName(),
        dir,
        runs.launcher("uses", path),
        "`check`",
        runs.launcher("check"),
        1);
  }

  void affected(Path dir, String path) throws IOException {
    inTurns(
        "`affected " + path + "`, " + dir.getFileName(),
        dir,
        runs.launcher("affected", path),
        "`go list -deps -test ./...`",
        new String[] {"go", "list", "-deps", "-test", "./..."},
        2);
  }

  /** Needs the package that {@code mvn -Pdist package} leaves in target/dist. */
  void packaged(Path dir) throws IOException {
    String[] installed = {
      runs.checkout().resolve("target/dist/vendorscope/bin/vendorscope").toString(), "list"
    };
    inTurns(
        "`list` from the package, " + dir.getFileName(),
        dir,
        installed,
        "from the launcher",
        runs.launcher("list"),
        1.1);
  }

  private void inTurns(
      String work, Path dir, String[] command, String name, String[] beside, double target)
      throws IOException {
    Figures ours = new Figures();
    Figures peer = new Figures();
    for (int round = 0; round <= ROUNDS; round++) {
      runs.time(round == 0 ? new Figures() : peer, dir, Map.of(), beside);
      runs.time(round == 0 ? new Figures() : ours, dir, Map.of(), command);
    }
    row(work, ours, peer, name, target);
  }

  private static void row(String work, Figures ours, Figures peer, String name, double target) {
    new Row(work, ours.median("time"), "ms").beside(peer.median("time"), name, target);
  }

  /** The peer is cyclonedx-gomod, without which there is no row. */
  void sbom(Path dir, String program) throws IOException {
    String peer = "cyclonedx-gomod";
    if (Environment.system().programs(peer).isEmpty()) {
      System.err.println("sbom is skipped, because " + peer + " is not on PATH.");
      return;
    }
    inTurns(
        "`sbom --program " + program + "`, " + dir.getFileName(),
        dir,
        runs.launcher("sbom", "--program", program),
        "`" + peer + " app -licenses`",
        new String[] {peer, "app", "-json", "-licenses", "-main", program},
        0.25);
  }
}
