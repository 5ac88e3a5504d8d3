package vendorscope.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import vendorscope.internal.fact.Column;
import vendorscope.internal.fact.Fact;
import vendorscope.internal.fact.FactSheet;
import vendorscope.internal.fact.FactSource;
import vendorscope.internal.finding.rules.BrokenRules;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.finding.rules.Rule;
import vendorscope.internal.finding.rules.Rules;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Names;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.view.export.ExportFormat;
import vendorscope.internal.view.export.Figure;
import vendorscope.internal.view.layout.Folding;
import vendorscope.internal.view.paint.CardLens;
import vendorscope.internal.view.paint.Colouring;
import vendorscope.internal.view.paint.Lens;
import vendorscope.internal.view.paint.Marks;
import vendorscope.internal.view.paint.Palette;

@Command(
    name = "graph",
    sortOptions = false,
    description = "Draws the import graph. Without --focus or --depth, it has every dependency.",
    footer = {
      "",
      "Examples:",
      "  vendorscope graph -o dependencies.svg",
      "  vendorscope graph --view map -o map.svg",
      "  vendorscope graph --view code -o code.svg",
      "  vendorscope graph --format mermaid --focus glog --depth 1"
    })
final class GraphCommand extends Subcommand {
  /** What to draw. */
  enum View {
    GRAPH,
    MAP,
    CODE
  }

  @Option(
      names = "--view",
      paramLabel = "VIEW",
      description =
          "graph; map, for each dependency beside the direct one that pulls it in; or code, for the"
              + " project's own packages in layers. The default is graph.")
  private View view = View.GRAPH;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "svg, png, dot, mermaid or json. The default comes from FILE's extension, or is svg.")
  private @Nullable ExportFormat format;

  @Option(
      names = "-o",
      paramLabel = "FILE",
      description = "Write to a file, not to standard output.")
  private @Nullable Path file;

  @Option(names = "--packages", description = "Draw packages rather than dependencies.")
  private boolean packages;

  @Option(
      names = "--focus",
      paramLabel = "PATH",
      description = "Draw only what leads to or from this package or dependency.")
  private @Nullable String focus;

  @Option(
      names = "--depth",
      paramLabel = "N",
      description = "Follow at most N imports from the focus, or from the project's code.")
  private int depth = ImportGraph.UNLIMITED;

  @Option(
      names = "--lens",
      paramLabel = "NAME",
      completionCandidates = LensNames.class,
      description = "What the colours show: ${COMPLETION-CANDIDATES}. The default is status.")
  private String lens = CardLens.STATUS.word();

  @Mixin private TargetOptions target = new TargetOptions();

  @Override
  public Integer call() {
    if (depth < 0) {
      throw new InputException("--depth cannot be negative.");
    }
    if (view != View.GRAPH && (packages || focus != null || depth != ImportGraph.UNLIMITED)) {
      throw new InputException(
          (view == View.MAP
                  ? "The map shows every dependency."
                  : "The code map shows every package of the project.")
              + " --packages, --focus and --depth are for --view graph.");
    }
    Lens chosen =
        Lens.named(lens)
            .orElseThrow(
                () ->
                    new InputException(
                        "--lens takes one of "
                            + String.join(", ", new LensNames())
                            + ", not \""
                            + lens
                            + "\"."));
    ImportGraph graph = cli().open(target::over).graph();
    cli().warnAbout(graph.project());
    if (view != View.GRAPH) {
      graph.shipping().warning().ifPresent(warning -> cli().terminal().say("warning: " + warning));
    }
    Colouring colouring = colouring(chosen, graph);
    Marks marks = brokenRules(graph);
    byte[] content =
        switch (view) {
          case GRAPH -> graph(graph, marks, colouring);
          case MAP -> write(Figure.map(graph, Scope.WHOLE, marks), graph, colouring);
          case CODE -> write(Figure.code(graph, marks), graph, Colouring.STATUS);
        };
    try {
      if (file == null) {
        cli().terminal().bytes().write(content);
      } else {
        Files.write(cli().base().resolve(file), content);
      }
    } catch (IOException e) {
      throw new InputException("Cannot write the graph: " + Failures.describe(e), e);
    }
    return Cli.DONE;
  }

  private Marks brokenRules(ImportGraph graph) {
    List<Rule> rules = Rules.ALL.stream().filter(rule -> rule.kind() == BrokenRules.KIND).toList();
    return Marks.of(
        Map.of(),
        false,
        Checker.check(rules, graph, cli().environment(), Progress.NONE, soFar -> {}).findings());
  }

  private byte[] write(Figure figure, ImportGraph graph, Colouring colouring) {
    return format().write(graph.project(), figure.view(), () -> figure, Palette.LIGHT, colouring);
  }

  private byte[] graph(ImportGraph graph, Marks marks, Colouring colouring) {
    Project project = graph.project();
    Subject subject =
        focus == null
            ? new Subject(Subject.Kind.GROUP, project.name(), null, graph.roots())
            : Names.subject(project, focus);
    boolean standard =
        subject.packages().stream().anyMatch(each -> each.origin() == Origin.STANDARD);
    Folding folding =
        new Folding(
            graph,
            Scope.WHOLE
                .withPackages(packages)
                .withStandard(standard)
                .withFocus(Focus.along(subject, depth, depth)));
    return format()
        .write(
            project,
            folding.view(folding.unfolded()),
            () -> new Figure.OfGraph(folding.draw(folding.unfolded(), null, Progress.NONE), marks),
            Palette.LIGHT,
            colouring);
  }

  private ExportFormat format() {
    return format != null
        ? format
        : Arrays.stream(ExportFormat.values())
            .filter(each -> String.valueOf(file).endsWith("." + each.extension()))
            .findFirst()
            .orElse(ExportFormat.SVG);
  }

  private Colouring colouring(Lens chosen, ImportGraph graph) {
    FactSheet facts = FactSheet.EMPTY;
    for (Fact<?> fact : chosen.facts()) {
      FactSource source =
          new FactSource(graph, cli().environment(), new SparseProgress(cli().terminal()));
      Column<?> column = Column.load(fact, source, source.libraryNames());
      column
          .failures()
          .forEach(
              (name, why) ->
                  cli().terminal().say("warning: " + name + " could not be looked up: " + why));
      facts = facts.with(column);
    }
    return new Colouring(chosen, facts);
  }

  /** For the help and for completion. */
  static final class LensNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Lens.all().stream().map(Lens::word).iterator();
    }
  }
}
