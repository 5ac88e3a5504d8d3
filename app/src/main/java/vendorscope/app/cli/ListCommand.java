package vendorscope.app.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Stack;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Status;
import vendorscope.internal.text.JsonText;

@Command(
    name = "list",
    sortOptions = false,
    description = "Lists packages with all that they import, as go list -e -deps does.",
    footer = {
      "",
      "Examples:",
      "  vendorscope list --goos windows ./cmd/...",
      "  vendorscope list --json=ImportPath,Imports +vendor,^unused",
      "  vendorscope list -f '{{.ImportPath}}: {{join .Imports \" \"}}'"
    })
final class ListCommand extends Subcommand {
  @Option(
      names = "--json",
      arity = "0..1",
      paramLabel = "FIELDS",
      preprocessor = OnlyAfterEquals.class,
      description = "Print JSON objects, with all fields or those named.")
  private @Nullable String json;

  @Option(
      names = "-f",
      paramLabel = "TEMPLATE",
      description = "Print each package with {{.Field}} and {{join .Field \"sep\"}} filled in.")
  private @Nullable String template;

  @Mixin private TargetOptions target = new TargetOptions();

  @Parameters(
      paramLabel = "PATTERN|+STATUS",
      description =
          "Folders or import paths, with ... as a wildcard; by default ./... Selectors such as"
              + " +vendor,^unused or +outside keep only some packages.")
  private List<String> arguments = new ArrayList<>();

  /** Keeps a bare --json from taking the next word as its fields. */
  static final class OnlyAfterEquals implements IParameterPreprocessor {
    @Override
    @SuppressWarnings("JdkObsolete") // picocli's interface has it.
    public boolean preprocess(
        Stack<String> arguments, CommandSpec command, ArgSpec option, Map<String, Object> info) {
      if (!"=".equals(info.get("separator"))) {
        arguments.push("");
      }
      return false;
    }
  }

  @Override
  public Integer call() {
    if (json != null && template != null) {
      throw new InputException("-f cannot be used with --json.");
    }
    Template text = new Template(requireNonNullElse(template, "{{.ImportPath}}"));
    List<String> fields =
        json == null || json.isEmpty() ? PackageFields.NAMES : List.of(json.split(","));
    fields.forEach(PackageFields::requireKnown);

    List<String> selectors =
        arguments.stream().filter(argument -> argument.startsWith("+")).toList();
    List<String> patterns =
        arguments.stream().filter(argument -> !argument.startsWith("+")).toList();
    Predicate<Set<Status>> selected = Status.selecting(selectors);

    OpenProject opened =
        cli()
            .openPart(
                target::over,
                patterns.isEmpty() ? List.of("./...") : patterns,
                template != null
                    || (json != null
                        && !Collections.disjoint(
                            fields, List.of("TestImports", "XTestImports", "Error", "Name"))));
    Project project = opened.model();
    cli().warnAbout(project);
    // Finding unused packages means reading every platform's build, so it is done only on request.
    boolean wantsUnused =
        !selectors.isEmpty()
            && patterns.isEmpty()
            && selected.test(Set.of(Status.VENDOR, Status.UNUSED));
    List<GoPackage> unused = wantsUnused ? opened.unusedPackages(Progress.NONE) : List.of();
    PackageFields values = new PackageFields(project);
    for (GoPackage each :
        Stream.concat(project.packages().values().stream(), unused.stream())
            .filter(each -> selectors.isEmpty() || selected.test(values.statusOf(each)))
            .toList()) {
      if (json != null) {
        out().print(JsonText.of(values.object(each, fields)));
      } else {
        String line = text.fill(field -> values.get(each, field));
        out().print(line.isEmpty() || line.endsWith("\n") ? line : line + "\n");
      }
    }
    return Cli.DONE;
  }
}
