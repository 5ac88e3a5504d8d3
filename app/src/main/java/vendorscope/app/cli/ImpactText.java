package vendorscope.app.cli;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.comparison.Impact;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.project.Project;
import vendorscope.internal.version.ApiHint;

/** What a version would do, as the commands print it. */
record ImpactText(Project project, Impact impact) {
  private static final int UNUSED_CHANGES = 15;
  private static final int USES = 5;

  @Override
  public String toString() {
    return impact.dependency().name()
        + " from "
        + Objects.requireNonNullElse(impact.dependency().shortVersion(), "an unknown version")
        + " to "
        + impact.destination()
        + "\n"
        + impact.link().map(link -> link + "\n").orElse("")
        + section("Rules that it breaks", impact.breaches().found().stream().map(Finding::message))
        + api()
        + section("What changes", impact.comparisonLines().stream())
        + section(
            "Errors that the project already has",
            impact.existing().stream().map(error -> error.describe(project)))
        + section("New errors", impact.breaking().stream().map(error -> error.describe(project)))
        + "\n"
        + impact.verdict();
  }

  private String api() {
    List<ApiHint.Item> items = impact.hint().items();
    if (items.isEmpty()) {
      return "\nFrom comparing the APIs: " + impact.hint().summary().text() + ".\n";
    }
    long shown = items.stream().filter(item -> !item.uses().isEmpty()).count() + UNUSED_CHANGES;
    return section(
        "API changes (" + impact.hint().summary().text() + ")",
        Stream.concat(
            items.stream().limit(shown).map(this::withUses),
            items.size() > shown
                ? Stream.of("and " + (items.size() - shown) + " more that nothing appears to use")
                : Stream.empty()));
  }

  private static String section(String heading, Stream<String> lines) {
    String body = lines.map(line -> "  " + line + "\n").collect(Collectors.joining());
    return body.isEmpty() ? "" : "\n" + heading + ":\n" + body;
  }

  private String withUses(ApiHint.Item item) {
    return item.describe()
        + item.signatures()
        + item.uses().stream()
            .limit(USES)
            .map(use -> "\n      used at " + project.display(use.file()) + ":" + use.line())
            .collect(Collectors.joining());
  }
}
