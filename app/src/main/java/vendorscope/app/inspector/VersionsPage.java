package vendorscope.app.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import vendorscope.app.controls.Controls;
import vendorscope.app.versions.PinPanel;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Versions;
import vendorscope.internal.version.VersionReasons;

/** The Versions tab: those that there are, why this one is in use, and since when. */
record VersionsPage(Page page, InspectorModel model, Dependency dependency, PinPanel pins) {
  private static final int DEMANDS = 6;

  void write() {
    pins.versionsOf(dependency).ifPresent(page::add);
    if (dependency.shortVersion() != null) {
      page.section("Why this version");
      page.later(model.reasons(dependency), VersionsPage::reasons);
    }
    page.later(
        model.history(dependency),
        events ->
            events.isEmpty()
                ? List.of()
                : Stream.<Node>concat(
                        Stream.of(Rows.heading("History")),
                        events.stream().map(event -> Controls.paragraph(event.describe())))
                    .toList());
  }

  private static List<Node> reasons(VersionReasons reasons) {
    List<Node> nodes = new ArrayList<>();
    for (VersionReasons.Demand demand : reasons.demands().stream().limit(DEMANDS).toList()) {
      String chain =
          demand.chain().stream()
              .skip(demand.chain().size() > 1 ? 1 : 0)
              .map(Labels::brief)
              .collect(Collectors.joining(" → "));
      String text =
          (demand.won() ? "✓ " : "✗ ") + chain + " asks for " + Versions.shorten(demand.asks());
      nodes.add(Controls.paragraph(text, demand.won() ? "plain" : "muted"));
    }
    nodes.add(
        Controls.paragraph(
            ((reasons.demands().size() > DEMANDS
                        ? "And " + (reasons.demands().size() - DEMANDS) + " more. "
                        : "")
                    + reasons.outcome()
                    + " "
                    + reasons.remark())
                .strip(),
            "muted"));
    return nodes;
  }
}
