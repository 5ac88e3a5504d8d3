package vendorscope.internal.finding;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import vendorscope.internal.change.Accept;
import vendorscope.internal.change.CommandWords;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.Hashes;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Words;
import vendorscope.internal.text.JsonText;
import vendorscope.internal.tool.modules.WorkTree;
import vendorscope.internal.vulnerability.Vulnerability;

/** Findings as SARIF 2.1.0, in the form that code scanning takes. */
public final class Sarif {
  private final Project project;
  private final Path top;

  /** How many results have had each identity so far. */
  private final Map<String, Integer> counted = new HashMap<>();

  private Sarif(Project project) {
    this.project = project;
    top = WorkTree.rootAround(project.root()).orElse(project.root());
  }

  /**
   * Paths start at the repository's root. An accepted finding is a suppressed result.
   *
   * @param warnings why results may be missing
   */
  public static String of(
      Project project, List<FindingKind> kinds, List<Finding> findings, List<String> warnings) {
    Sarif sarif = new Sarif(project);
    Map<String, Object> driver =
        JsonText.object("name", "Vendorscope", "rules", kinds.stream().map(Sarif::rule).toList());
    return JsonText.of(
        JsonText.object(
            "$schema",
            "https://json.schemastore.org/sarif-2.1.0.json",
            "version",
            "2.1.0",
            "runs",
            List.of(
                JsonText.object(
                    "tool",
                    Map.of("driver", driver),
                    "invocations",
                    List.of(invocation(warnings)),
                    "results",
                    findings.stream().map(sarif::result).toList()))));
  }

  private static Map<String, Object> invocation(List<String> warnings) {
    return JsonText.object(
        "executionSuccessful",
        true,
        "toolExecutionNotifications",
        warnings.stream()
            .map(text -> JsonText.object("level", "warning", "message", Map.of("text", text)))
            .toList());
  }

  private static Map<String, Object> rule(FindingKind kind) {
    Advice keep = new Advice("To keep one as it is", new Accept(kind.word(), "SUBJECT", "TEXT"));
    String words = kind.word().replace('-', ' ');
    return JsonText.object(
        "id",
        kind.word(),
        "shortDescription",
        Map.of("text", Words.capitalised(words)),
        "fullDescription",
        Map.of("text", kind.meaning()),
        "help",
        Map.of(
            "text",
            kind.meaning() + " Each result says what to do. " + CommandWords.sentence(keep)));
  }

  /** Code scanning shows a result only at a file of the repository, so that comes first. */
  private Map<String, Object> result(Finding finding) {
    Site first =
        finding.sites().stream()
            .filter(site -> site.file().startsWith(top))
            .findFirst()
            .orElseGet(() -> standIn(finding));
    Map<String, Object> place = place(first);
    return JsonText.object(
        "ruleId",
        finding.kind().word(),
        "level",
        finding.severity().word(),
        "message",
        Map.of("text", finding.fullMessage()),
        "locations",
        List.of(place),
        "relatedLocations",
        finding.sites().stream()
            .map(this::place)
            .distinct()
            .filter(other -> !other.equals(place))
            .toList(),
        "partialFingerprints",
        JsonText.object(
            "subject/v1",
            finding.kind().word() + " " + finding.subject(),
            "primaryLocationLineHash",
            alert(finding, first)),
        "suppressions",
        Stream.ofNullable(finding.accepted())
            .map(reason -> JsonText.object("kind", "external", "justification", reason))
            .toList());
  }

  /**
   * The manifest, at the dependency's line if it has one; without a manifest, any file of the
   * project.
   */
  private Site standIn(Finding finding) {
    String name = finding.library().isEmpty() ? finding.subject() : finding.library();
    return project.parts().stream()
        .flatMap(part -> part.files().all().stream())
        .filter(file -> file.exists() && file.path().startsWith(top))
        .min(
            Comparator.comparing(
                    (TextFile file) -> file.path().toString().matches(".*\\.(sum|lock|txt)"))
                .thenComparing(file -> !file.text().contains(name)))
        .map(file -> Site.of(file, name))
        .orElseGet(
            () ->
                new Site(
                    project.packages().values().stream()
                        .filter(each -> each.origin() == Origin.LOCAL)
                        .flatMap(each -> each.files().stream())
                        .findFirst()
                        .orElse(project.root()),
                    1,
                    ""));
  }

  /**
   * Code scanning tells alerts apart only by rule, file and this hash. Left to itself it would hash
   * the line, which many findings share and any edit changes.
   */
  private String alert(Finding finding, Site site) {
    Vulnerability flaw = finding.vulnerability();
    String identity =
        String.join(
            "\n",
            finding.kind().word(),
            finding.subject(),
            finding.library(),
            flaw == null ? "" : flaw.component().place());
    return Hashes.sha256(identity).substring(0, 16)
        + ":"
        + counted.merge(site.file() + "\n" + identity, 1, Integer::sum);
  }

  private Map<String, Object> place(Site site) {
    return Map.of(
        "physicalLocation",
        JsonText.object(
            "artifactLocation",
            Map.of("uri", top.toUri().relativize(site.file().toUri()).toASCIIString()),
            "region",
            Map.of("startLine", site.line())));
  }
}
