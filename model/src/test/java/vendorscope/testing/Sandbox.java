package vendorscope.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.CommandWords;
import vendorscope.internal.change.plan.ProjectEditor;
import vendorscope.internal.load.ProjectFinder;
import vendorscope.internal.load.ProjectLoader;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.sample.Archive;
import vendorscope.internal.sample.SampleInstaller;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.Saver;

/** A user's computer in a temporary folder: its own home, GOPATH and caches, and no network. */
public final class Sandbox {
  private final Path dir;
  private Environment environment;

  /** How a program ended. */
  public record Result(int status, String out, String err) {}

  public Sandbox(Path temporary) throws IOException {
    dir = temporary.toRealPath();
    Path home = dir.resolve("home");
    String settings =
        switch (Environment.hostOs()) {
          case "windows" -> "AppData/Roaming";
          case "darwin" -> "Library/Application Support";
          default -> ".config";
        };
    FileTrees.write(home.resolve(settings).resolve("go/telemetry/mode"), "off");
    Map<String, String> variables = new HashMap<>();
    variables.put("PATH", System.getenv("PATH"));
    variables.put("HOME", home.toString());
    if (Environment.windows()) {

      variables.put("USERPROFILE", home.toString());
      variables.put("APPDATA", home.resolve(settings).toString());
      variables.put("LOCALAPPDATA", home.resolve("AppData/Local").toString());
      variables.put("SystemRoot", System.getenv("SystemRoot"));
      variables.put("TMP", System.getProperty("java.io.tmpdir"));
    }
    variables.put("VENDORSCOPE_HOME", dir.resolve("vendorscope").toString());
    // Keeps a test that names no vulnerability database away from the real one.
    variables.put(Environment.SAMPLE_DATABASE, dir.resolve("no-database").toUri().toString());
    variables.put("GOPATH", dir.resolve("gopath").toString());
    // Shared between tests, so that the standard library is compiled once.
    variables.put("GOCACHE", Needs.checkout().resolve("target/go-build").toString());
    variables.putAll(
        Map.of(
            "GOENV",
            "off",
            "GOFLAGS",
            "-modcacherw",
            "GOPROXY",
            "off",
            "GOSUMDB",
            "off",
            "GOTOOLCHAIN",
            "local",
            "GIT_CONFIG_NOSYSTEM",
            "1",
            "LC_ALL",
            "C.UTF-8"));
    environment = new Environment(variables, home, List.of(), false, false);
  }

  public Path dir() {
    return dir;
  }

  public Environment environment() {
    return environment;
  }

  public Sandbox set(String variable, String value) {
    environment = environment.with(Map.of(variable, value));
    return this;
  }

  public void goOffline() {
    environment = environment.withOffline(true);
  }

  public void goOnline() {
    environment = environment.withOffline(false);
  }

  /** Writes the files of a txtar archive below a folder of the sandbox, and returns that folder. */
  public Path write(String folder, String archive) throws IOException {
    Archive.write(Archive.parse(archive).files(), dir.resolve(folder));
    return dir.resolve(folder);
  }

  /** Builds a project with local upstreams from a sample recipe. */
  public Path install(String recipe) throws IOException {
    return SampleInstaller.install("test", recipe, environment);
  }

  public Project open(Path folder) {
    ProjectLoader loader =
        new ProjectLoader(environment, new ProjectFinder(environment).find(folder, null).get(0));
    return loader.load(loader.defaultTarget(), Progress.NONE);
  }

  public SavePlan plan(Path root, Change... changes) {
    return new ProjectEditor(open(root), environment).plan(List.of(changes), true, Progress.NONE);
  }

  /** Plans and saves without consent to any loss, and returns the plan's notes. */
  public String save(Path root, Change... changes) {
    try (SavePlan plan = plan(root, changes)) {
      new Saver(environment).save(plan, false);
      return String.join("\n", plan.notes().stream().map(CommandWords::describe).toList());
    }
  }

  /** Runs the real go command, which must succeed, and returns its output. */
  public String go(Path in, String... arguments) throws IOException {
    return succeed(in, Map.of(), "go", arguments);
  }

  public String git(Path in, String... arguments) throws IOException {
    return succeed(
        in,
        Map.of(
            "GIT_AUTHOR_NAME",
            "test",
            "GIT_AUTHOR_EMAIL",
            "test@example.test",
            "GIT_COMMITTER_NAME",
            "test",
            "GIT_COMMITTER_EMAIL",
            "test@example.test"),
        "git",
        arguments);
  }

  /** Runs a program of an older project with the real go, from a copy in a GOPATH. */
  public Result goRunInGopath(Path root, String importPath, String program) throws IOException {
    Path gopath = Files.createTempDirectory(dir, "gopath");
    Path copy = gopath.resolve("src").resolve(importPath);
    for (Map.Entry<String, Path> file : FileTrees.files(root).entrySet()) {
      FileTrees.copy(file.getValue(), copy.resolve(file.getKey()));
    }
    return run(
        gopath,
        Map.of("GO111MODULE", "off", "GOPATH", gopath.toString()),
        Needs.program("go"),
        "run",
        ImportPaths.join(importPath, program));
  }

  private String succeed(Path in, Map<String, String> extra, String program, String... arguments)
      throws IOException {
    Result result = run(in, extra, Needs.program(program), arguments);
    assertEquals(
        0,
        result.status(),
        program + " " + String.join(" ", arguments) + "\n" + result.err() + result.out());
    return result.out().strip();
  }

  public Result run(Path in, Map<String, String> extra, Path program, String... arguments)
      throws IOException {
    Path err = Files.createTempFile(dir, "err", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(
                Stream.concat(Stream.of(program.toString()), Stream.of(arguments)).toList())
            .directory(in.toFile())
            .redirectError(err.toFile());
    builder.environment().clear();
    builder.environment().putAll(environment.forProject(in).with(extra).variables());
    builder.environment().put("PWD", in.toString());
    Process process = builder.start();
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Result(process.onExit().join().exitValue(), out, Files.readString(err));
  }

  /** Every file, link and folder below a folder, with its exact content. */
  public static SortedMap<String, String> snapshot(Path root) throws IOException {
    SortedMap<String, String> all = new TreeMap<>();
    try (Stream<Path> walk = Files.walk(root)) {
      for (Path path : walk.toList()) {
        String content =
            Files.isSymbolicLink(path)
                ? "-> " + Files.readSymbolicLink(path)
                : Files.isDirectory(path) ? "/" : Files.readString(path, ISO_8859_1);
        all.put(ImportPaths.of(root.relativize(path)), content);
      }
    }
    return all;
  }

  /** Changes a file's text. */
  public static void edit(Path file, UnaryOperator<String> change) throws IOException {
    Files.writeString(file, change.apply(Files.readString(file)));
  }
}
