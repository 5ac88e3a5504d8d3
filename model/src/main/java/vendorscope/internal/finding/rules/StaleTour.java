package vendorscope.internal.finding.rules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.WrittenName;
import vendorscope.internal.project.InputException;
import vendorscope.internal.tool.settings.ProjectSettings;
import vendorscope.internal.tool.settings.StoredName;
import vendorscope.internal.tool.settings.StoredStep;

/** {@code stale-tour}: the team's steps of the tour that name a package which is gone. */
record StaleTour(ImportGraph graph) {
  static final FindingKind KIND =
      new FindingKind(
          "stale-tour",
          "A step of the tour in vendorscope.yaml names a package that the project no longer has.");

  static final Rule RULE =
      new Rule(
          KIND,
          "the tour",
          context -> new StaleTour(context.graph()).find(),
          Rule.Need.WHOLE_REPOSITORY,
          Rule.Need.OTHER_FILES);

  List<Finding> find() {
    Path file = graph.project().root().resolve(ProjectSettings.NAME);
    List<Finding> findings = new ArrayList<>();
    for (StoredStep step : steps()) {
      for (StoredName name : step.packages()) {
        if (new WrittenName(graph, name).gone()) {
          findings.add(
              Finding.of(KIND, Severity.WARNING, name.written())
                  .titled("Tour out of date", name.written() + " is gone")
                  .at(List.of(new Site(file, name.line(), "")))
                  .says(
                      "The step \""
                          + step.title()
                          + "\" of the tour names "
                          + name.written()
                          + ", which the project does not have.",
                      "Correct or remove that name in " + ProjectSettings.NAME + "."));
        }
      }
    }
    return findings;
  }

  /** None if they cannot be read, which {@link IgnoredSettings} reports. */
  private List<StoredStep> steps() {
    try {
      return ProjectSettings.of(graph.project()).tour();
    } catch (InputException e) {
      return List.of();
    }
  }
}
