package vendorscope.internal.upstream;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Target;
import vendorscope.internal.text.json.JsonNode;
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

  /** Scans a module or workspace against a database on disk. Takes minutes on a large one. */
  public List<Trace> run(Workspace workspace, Target target, Path database, Progress progress) {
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
    ModFile work = workspace.work();
    String output =
        new GoFinder(settings, workspace.root(), progress)
            .commandFor(workspace.top())
            .targeting(target)
            .runTool(program, dir, work == null ? "off" : work.file().toString(), arguments);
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
