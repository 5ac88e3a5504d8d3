package vendorscope.internal.view.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import vendorscope.internal.fact.FactSheet;
import vendorscope.internal.fact.FactSource;
import vendorscope.internal.fact.Facts;
import vendorscope.internal.fact.Place;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingGroup;
import vendorscope.internal.finding.FindingWords;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.finding.rules.Checker;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.library.Library;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Hashes;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.view.export.ExportFormat;
import vendorscope.internal.view.export.Figure;
import vendorscope.internal.view.paint.Colouring;
import vendorscope.internal.view.paint.Marks;
import vendorscope.internal.view.paint.Palette;
import vendorscope.internal.view.tour.Tour;
import vendorscope.internal.view.tour.TourStep;

/** One HTML file with the tour, the graph, the findings and the dependencies. It loads nothing. */
public final class HtmlReport {

  private static final int SITES = 8;

  private HtmlReport() {}

  /** {@code template} has a {@code {{name}}} for each part. */
  public static String of(
      String template, ImportGraph graph, Environment environment, Progress progress) {
    Project project = graph.project();
    Checker.Report checked = Checker.check(graph, environment, progress, soFar -> {});
    progress.report("Writing the report");
    Figure figure = Figure.overview(graph, Marks.of(Map.of(), false, checked.findings()), progress);
    FactSource source = new FactSource(graph, environment, progress);
    List<String> names = source.libraryNames();
    FactSheet facts =
        FactSheet.load(
            Facts.at(Place.REPORT_CAPTION, Place.REPORT_COLUMN, Place.REPORT_NOTE), source, names);
    String page = template.replace("\r\n", "\n");
    String script =
        page.substring(page.indexOf("<script>") + "<script>".length(), page.indexOf("</script>"));
    Map<String, String> parts =
        Map.of(
            "name",
            html(project.name()),
            "build",
            html(
                "Read by Vendorscope as a "
                    + project.tool()
                    + " project, for "
                    + project.target().describe()
                    + "."),
            "script-hash",
            "sha256-"
                + Base64.getEncoder()
                    .encodeToString(HexFormat.of().parseHex(Hashes.sha256(script))),
            "tour",
            each(Tour.of(graph, checked.findings(), environment, progress), HtmlReport::step),
            "graph",
            new String(
                ExportFormat.SVG.write(
                    project, figure.view(), () -> figure, Palette.LIGHT, Colouring.STATUS),
                UTF_8),
            "findings",
            tag("p", FindingWords.tally(checked.findings()))
                + each(checked.gaps(), gap -> tag("p", gap))
                + each(FindingGroup.of(checked.findings()), group -> group(project, group)),
            "vulnerabilities",
            VulnerabilitySection.of(graph, environment, progress),
            "headings",
            each(
                facts.at(Place.REPORT_COLUMN),
                column -> "<th>" + html(column.fact().heading(Place.REPORT_COLUMN)) + "</th>"),
            "rows",
            each(names, name -> row(source.library(name), facts)));
    return Pattern.compile("\\{\\{([a-z-]+)}}")
        .matcher(page)
        .replaceAll(found -> Matcher.quoteReplacement(requireNonNull(parts.get(found.group(1)))));
  }

  private static String step(TourStep step) {
    return tag("h3", step.title())
        + tag("p", step.intro())
        + "<dl>"
        + each(
            step.items(),
            item ->
                tag("dt", item.heading())
                    + "<dd>"
                    + html(item.text())
                    + " "
                    + tag("code", item.command())
                    + "</dd>")
        + "</dl>\n";
  }

  private static String group(Project project, FindingGroup group) {
    Finding worst = group.worst();
    String severity = worst.accepted() == null ? worst.severity().word() : "accepted";
    return "<details class=\""
        + severity
        + (worst.accepted() == null && worst.severity() == Severity.ERROR ? "\" open>" : "\">")
        + "<summary>"
        + tag("b", worst.title())
        + html(worst.summary())
        + " <span class=\"muted\">"
        + severity
        + "</span></summary>"
        + "<p class=\"muted\">"
        + html(worst.kind().meaning())
        + "</p>"
        + each(
            group.findings(),
            finding ->
                tag(
                        "p",
                        finding.fullMessage()
                            + (finding.accepted() == null
                                ? ""
                                : " Accepted: " + finding.accepted()))
                    + "<p>"
                    + each(
                        finding.sites().stream()
                            .limit(SITES)
                            .map(site -> place(project, site))
                            .distinct()
                            .toList(),
                        place -> tag("code", place) + "<br>")
                    + "</p>"
                    + tag("pre", finding.diff()))
        + "</details>\n";
  }

  /** The folders of the computer that made the report are nobody else's business. */
  private static String place(Project project, Site site) {
    return site.file().startsWith(project.root())
        ? site.describe(project)
        : "…/"
            + requireNonNull(site.file().getParent()).getFileName()
            + "/"
            + site.file().getFileName()
            + ":"
            + site.line();
  }

  private static String row(Library library, FactSheet facts) {
    String name = library.name();
    return "<tr><td>"
        + library
            .sourceLink()
            .map(link -> "<a rel=\"noreferrer\" href=\"" + html(link) + "\">" + html(name) + "</a>")
            .orElse(html(name))
        + " <div class=\"muted\">"
        + html(facts.text(name, Place.REPORT_CAPTION, " "))
        + "</div></td>"
        + each(
            facts.at(Place.REPORT_COLUMN),
            column -> "<td>" + html(column.cell(name, Place.REPORT_COLUMN).text()) + "</td>")
        + "<td>"
        + html(facts.text(name, Place.REPORT_NOTE, "; "))
        + "</td></tr>\n";
  }

  private static <T> String each(List<T> items, Function<T, String> markup) {
    return items.stream().map(markup).collect(Collectors.joining());
  }

  private static String tag(String name, String text) {
    return text.isEmpty() ? "" : "<" + name + ">" + html(text) + "</" + name + ">\n";
  }

  private static String html(String text) {
    return Escapes.html(text);
  }
}
