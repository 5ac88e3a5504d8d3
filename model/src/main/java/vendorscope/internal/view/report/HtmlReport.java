package vendorscope.internal.view.report;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.CommandWords;
import vendorscope.internal.fact.FactSheet;
import vendorscope.internal.fact.FactSource;
import vendorscope.internal.fact.Facts;
import vendorscope.internal.fact.Place;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.graph.Census;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.library.Library;
import vendorscope.internal.library.Synopsis;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.Parallel;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Hashes;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.size.Sizes;
import vendorscope.internal.view.code.CodeLayout;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.map.Chart;
import vendorscope.internal.view.map.MapLayout;
import vendorscope.internal.view.paint.Faults;
import vendorscope.internal.view.paint.Marks;
import vendorscope.internal.view.paint.Measure;
import vendorscope.internal.view.size.Treemap;
import vendorscope.internal.view.tour.Tour;
import vendorscope.internal.view.tour.TourStep;

/** One HTML file with the maps, the findings, the tour and the dependencies. It loads nothing. */
public final class HtmlReport {
  private static final double TREEMAP_WIDTH = 1000;
  private static final double TREEMAP_HEIGHT = 640;

  private final ImportGraph graph;
  private final Project project;
  private final FactSource source;
  private final Checker.Report checked;
  private final FactSheet facts;
  private final List<TourStep> steps;
  private final ReportPicture map;
  private final ReportPicture code;
  private final ReportPicture size;

  private HtmlReport(ImportGraph graph, Environment environment, Progress progress) {
    this.graph = graph;
    project = graph.project();
    source = new FactSource(graph, environment, progress);
    // The checks leave a core idle for much of their time.
    Supplier<FactSheet> loading =
        Parallel.start(
            () ->
                FactSheet.load(
                    Facts.at(Place.REPORT_CAPTION, Place.REPORT_COLUMN, Place.REPORT_NOTE),
                    source,
                    source.libraryNames()));

    Supplier<ReportPicture> drawingSize = Parallel.start(() -> sizePicture(graph, source.lines()));
    checked = Checker.check(graph, environment, progress, soFar -> {});
    progress.report("Writing the report");
    List<Finding> findings = checked.findings();
    Supplier<ReportPicture> drawingCode = Parallel.start(() -> codePicture(graph, findings));
    Supplier<ReportPicture> drawingMap = Parallel.start(() -> mapPicture(graph, findings));
    steps = Tour.of(source.lines(), findings, environment);
    facts = loading.get();
    map = drawingMap.get();
    code = drawingCode.get();
    size = drawingSize.get();
  }

  private static ReportPicture mapPicture(ImportGraph graph, List<Finding> findings) {
    Chart chart =
        new MapLayout(graph, Scope.WHOLE, Marks.of(Map.of(), false, findings), Measure.WIDE).page();
    return ReportPicture.of("map", chart, chart.view().cards());
  }

  private static ReportPicture codePicture(ImportGraph graph, List<Finding> findings) {
    Chart chart = new CodeLayout(graph, Faults.of(findings), Measure.WIDE).page();
    return ReportPicture.of(
        "code",
        chart,
        Stream.concat(chart.view().cards().stream(), chart.frames().stream()).toList());
  }

  private static ReportPicture sizePicture(ImportGraph graph, Sizes all) {
    Sizes lines = graph.ownCode().mainProgram().map(all::linkedInto).orElse(all);
    Chart chart =
        new Treemap(
            lines,
            Treemap.hasRoomForStandard(lines),
            Optional.empty(),
            TREEMAP_WIDTH,
            TREEMAP_HEIGHT);
    return ReportPicture.of("size", chart, chart.frames());
  }

  /**
   * {@code resources} gives the text of report.html, a Mustache template, report.css and report.js.
   */
  public static String of(
      UnaryOperator<String> resources,
      ImportGraph graph,
      Environment environment,
      Progress progress) {
    Map<String, Object> page = new HtmlReport(graph, environment, progress).model();
    String script = resources.apply("report.js").replace("\r\n", "\n");
    page.put("style", resources.apply("report.css"));
    page.put("script", script);
    page.put(
        "scriptHash",
        Base64.getEncoder().encodeToString(HexFormat.of().parseHex(Hashes.sha256(script))));
    return Mustache.compiler()
        .emptyStringIsFalse(true)
        .withEscaper(text -> Escapers.HTML.escape(Words.visible(text)))
        .withLoader(name -> new StringReader(resources.apply(name)))
        .compile(resources.apply("report.html"))
        .execute(page);
  }

  private Map<String, Object> model() {
    Map<String, Object> page = new HashMap<>();
    page.put("project", project.name());
    page.put("synopsis", Synopsis.ofProject(graph).orElse(""));
    page.put("build", project.toolName() + ", " + project.target().describe());
    page.put("numbers", numbers());
    page.put("map", map.model());
    page.put("code", code.model());
    page.put("size", size.model());
    page.put(
        "names",
        Stream.of(map, code, size)
            .flatMap(picture -> picture.names(this::about).stream())
            .toList());
    page.put("findings", FindingsSection.of(project, checked, map));
    page.put(
        "vulnerabilities", VulnerabilitySection.of(graph, source.environment(), source.progress()));
    page.put("steps", steps.stream().map(this::step).toList());
    page.put(
        "headings",
        facts.at(Place.REPORT_COLUMN).stream()
            .map(column -> column.fact().heading(Place.REPORT_COLUMN))
            .toList());
    page.put(
        "rows", source.libraryNames().stream().map(name -> row(source.library(name))).toList());
    return page;
  }

  private List<Map<String, String>> numbers() {
    List<Finding> open =
        checked.findings().stream().filter(each -> each.accepted() == null).toList();
    long errors = open.stream().filter(each -> each.severity() == Severity.ERROR).count();
    long pins = project.dependencies().stream().filter(Dependency::pinned).count();
    int duplicates = graph.duplicates().all().size();
    List<Map<String, String>> numbers = new ArrayList<>();
    numbers.add(number(Census.of(project).inBuild().size(), "dependency", "dependencies", ""));
    numbers.add(number(graph.ownCode().packages().size(), "own package", "code", ""));
    numbers.add(number(duplicates, "duplicate", "findings", duplicates > 0 ? "duplicate" : ""));
    if (pins > 0) {
      numbers.add(number(pins, "pin", "dependencies", ""));
    }
    numbers.add(
        errors > 0
            ? number(errors, "error", "findings", "error")
            : number(open.size(), "finding", "findings", ""));
    return numbers;
  }

  private static Map<String, String> number(
      long count, String noun, String section, String severity) {
    return Map.of(
        "count",
        Words.number(count),
        "noun",
        Words.noun(count, noun),
        "section",
        section,
        "severity",
        severity);
  }

  private String about(Card card) {
    Subject subject = card.subject();
    return subject
        .single()
        .map(GoPackage::dir)
        .flatMap(Synopsis::ofPackage)
        .orElseGet(
            () -> subject.foreign() ? facts.text(subject.owner(), Place.REPORT_CAPTION, " ") : "");
  }

  /** The report has no graph, so a step that needs one lights its names on both maps. */
  private Map<String, Object> step(TourStep step) {
    Function<@Nullable Subject, String> ids =
        subject ->
            subject == null
                ? ""
                : (switch (step.picture()) {
                      case MAP -> map;
                      case CODE -> code;
                      case SIZE -> size;
                      case GRAPH -> subject.own() ? code : map;
                    })
                    .idsOf(subject);
    return Map.of(
        "title", step.title(),
        "pictures",
            switch (step.picture()) {
              case MAP -> map.key();
              case CODE -> code.key();
              case SIZE -> size.key();
              case GRAPH -> code.key() + " " + map.key();
            },
        "phrases",
            step.text().stream()
                .map(
                    phrase ->
                        Map.of(
                            "text",
                            phrase.text(),
                            "meaning",
                            phrase.meaning(),
                            "ids",
                            ids.apply(phrase.subject())))
                .toList(),
        "items", step.items().stream().map(item -> item(item, ids.apply(item.subject()))).toList());
  }

  private static Map<String, String> item(TourStep.Item item, String ids) {
    String command = item.advice() == null ? item.command() : CommandWords.command(item.advice());
    return Map.of(
        "label",
        item.label(),
        "ids",
        ids,
        "note",
        item.note(),
        "meaning",
        item.meaning(),
        "command",
        command);
  }

  private Map<String, Object> row(Library library) {
    String name = library.name();
    return Map.of(
        "name", name,
        "link", library.sourceLink().orElse(""),
        "ids", map.idsOf(new Subject(Subject.Kind.DEPENDENCY, name, null, source.packages(name))),
        "caption", facts.text(name, Place.REPORT_CAPTION, " "),
        "cells",
            facts.at(Place.REPORT_COLUMN).stream()
                .map(
                    column ->
                        Map.of(
                            "heading",
                            column.fact().heading(Place.REPORT_COLUMN),
                            "text",
                            column.cell(name, Place.REPORT_COLUMN).text()))
                .toList(),
        "notes", facts.text(name, Place.REPORT_NOTE, "; "));
  }
}
