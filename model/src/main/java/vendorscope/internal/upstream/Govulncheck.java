package vendorscope.internal.upstream;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.machine.Scratch;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Target;
import vendorscope.internal.text.JsonText;
import vendorscope.internal.text.json.JsonNode;
import vendorscope.internal.tool.modules.GoSum;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.Workspace;

/** The user's govulncheck, which finds out what is called. */
public final class Govulncheck {
  public static final String HOW_TO_INSTALL =
      "Finding calls needs govulncheck, which is not installed. Install it: go install"
          + " golang.org/x/vuln/cmd/govulncheck@latest";

  /**
   * One function of a call stack.
   *
   * @param file the name, within its package's folder, of the file with the next call; or ""
   */
  public record Frame(String path, String function, String file, int line) {}

  /** How a flaw is reached, from the flawed function to the project's code. */
  public record Trace(String id, List<Frame> frames) {}

  private final GoSettings settings;
  private final Path program;

  private Govulncheck(GoSettings settings, Path program) {
    this.settings = settings;
    this.program = program;
  }

  /** The one on PATH, or else where go install puts programs. */
  public static Optional<Govulncheck> find(GoSettings settings) {
    Environment environment = settings.environment();
    String folders =
        Stream.concat(
                settings.get("GOBIN").stream(),
                settings.gopath().stream().map(entry -> entry.resolve("bin").toString()))
            .collect(Collectors.joining(File.pathSeparator));
    return Stream.of(environment, environment.with(Map.of("PATH", folders)))
        .flatMap(each -> each.programs("govulncheck").stream())
        .findFirst()
        .map(program -> new Govulncheck(settings, program));
  }

  /**
   * Scans the build that a module or workspace was read for, against a database on disk. Takes
   * minutes on a large one.
   *
   * @param goVersion the release whose standard library is judged, such as 1.26.8, or "" for the
   *     one that runs
   */
  public List<Trace> run(
      Project part,
      Target target,
      String goVersion,
      Path database,
      Scratch scratch,
      Progress progress)
      throws IOException {
    Workspace workspace = Workspace.read(part.root(), settings, part.files());
    // It refuses to start in a folder that has no go.mod.
    Path dir =
        workspace.members().stream()
            .map(ModFile::dir)
            .min(Comparator.comparing(each -> !each.equals(workspace.root())))
            .orElse(workspace.root());
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-db",
                database.toUri().toString().replaceFirst("/$", ""),
                "-format",
                "json",
                "-scan",
                "symbol"));
    if (!target.tags().isEmpty()) {
      arguments.addAll(List.of("-tags", target.tagList()));
    }
    if (target.tests()) {
      arguments.add("-test");
    }
    workspace
        .members()
        .forEach(
            member ->
                arguments.add(
                    member.dir().equals(dir) ? "./..." : member.dir().resolve("...").toString()));
    if (target.tools()) {
      part.packages().values().stream()
          .filter(each -> each.origin() != Origin.LOCAL && each.name().equals("main"))
          .forEach(tool -> arguments.add(tool.path()));
    }
    GoCommand go =
        new GoFinder(settings, workspace.root(), progress)
            .commandFor(workspace.top())
            .targeting(target)
            .setting("CGO_ENABLED", settings.cgo(target) ? "1" : "0");
    go.setting("GOVERSION", "go" + (goVersion.isEmpty() ? go.version() : goVersion));
    moduleFlags(workspace, scratch).forEach(go::pass);
    ModFile work = workspace.work();
    String output =
        go.runTool(program, dir, work == null ? "off" : work.file().toString(), arguments);
    List<JsonNode> messages = JsonNode.values(Path.of("govulncheck's output"), output);
    if (messages.stream().noneMatch(message -> message.field("config", false).isPresent())) {
      throw new InputException(program + " gave no result.");
    }
    return messages.stream()
        .map(message -> message.child("finding"))
        .filter(
            finding ->
                finding.items("trace").stream()
                    .limit(1)
                    .anyMatch(frame -> !frame.text("function").isEmpty()))
        .map(
            finding ->
                new Trace(
                    finding.text("osv"),
                    finding.items("trace").stream().map(Govulncheck::frame).toList()))
        .toList();
  }

  /** The user's -mod and -modfile, in a form that govulncheck takes and that writes nothing. */
  private List<String> moduleFlags(Workspace workspace, Scratch scratch) throws IOException {
    List<String> flags = new ArrayList<>();
    settings
        .flag("mod")
        .ifPresent(mode -> flags.add("-mod=" + (mode.equals("mod") ? "readonly" : mode)));
    if (workspace.work() == null && settings.flag("modfile").isPresent()) {
      // It also runs go with modules off, and go then refuses -modfile.
      Path sums = GoSum.beside(workspace.top());
      Path overlay = scratch.newFolder().resolve("overlay.json");
      FileTrees.write(
          overlay,
          JsonText.of(
              Map.of(
                  "Replace",
                  Map.of(
                      workspace.root().resolve(ModFile.GO_MOD).toString(),
                      workspace.top().file().toString(),
                      workspace.root().resolve("go.sum").toString(),
                      Files.exists(sums) ? sums.toString() : ""))));
      flags.add("-overlay=" + overlay);
    }
    return flags;
  }

  private static Frame frame(JsonNode frame) {
    JsonNode position = frame.child("position");
    String receiver = frame.text("receiver").replace("*", "");
    return new Frame(
        frame.text("package"),
        (receiver.isEmpty() ? "" : receiver + ".") + frame.text("function"),
        ImportPaths.last(position.text("filename").replace('\\', '/')),
        position.text("line").matches("[1-9]\\d{0,8}")
            ? Integer.parseInt(position.text("line"))
            : 1);
  }
}
