package vendorscope.app.inspector;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import vendorscope.app.controls.Controls;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.SetAside;
import vendorscope.internal.graph.Shipping;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.settings.ProjectSettings;

/** What the inspector says about what ships, and about what was set aside. */
record ShippingRows(Page page, ImportGraph graph) {
  private static final int PROGRAMS = 3;

  /** For the project's page. */
  void summary() {
    Shipping shipping = graph.shipping();
    List<GoPackage> programs = shipping.programs();
    TextFlow line = new TextFlow(text("What ships: " + shipping.describe()));
    String joint = ", with the " + Words.noun(programs.size(), "program") + " ";
    for (GoPackage each : programs.stream().limit(PROGRAMS).toList()) {
      line.getChildren().addAll(text(joint), link(each));
      joint = ", ";
    }
    line.getChildren()
        .add(
            text(
                (programs.size() > PROGRAMS ? " and " + (programs.size() - PROGRAMS) + " more" : "")
                    + ". "));
    Subject aside = shipping.setAsideGroup();
    if (!aside.packages().isEmpty()) {
      Hyperlink link =
          Controls.link(
              Words.count(aside.packages().size(), "package") + " set aside",
              () -> page.model().selection().select(aside));
      link.setId("set-aside");
      line.getChildren().add(link);
    }
    page.add(line);
  }

  /** Says so if nothing of a subject ships. */
  void aside(Subject subject) {
    Shipping shipping = graph.shipping();
    if (!subject.packages().isEmpty() && !shipping.shipsAny(subject.packages())) {
      page.text(
          subject
              .single()
              .flatMap(shipping::setAside)
              .map(
                  aside ->
                      "It does not ship. It counts as "
                          + aside.role().words()
                          + ", because "
                          + aside.reason()
                          + ".")
              .orElse(
                  "It does not ship. It is needed only for "
                      + shipping.neededForWords(subject.packages())
                      + "."),
          "muted");
    }
  }

  /** Some packages that are all set aside, by their reasons. */
  void reasons(List<GoPackage> packages) {
    List<SetAside> all =
        packages.stream()
            .flatMap(each -> graph.shipping().setAside(each).stream())
            .sorted(Comparator.comparing(SetAside::role).thenComparing(SetAside::ground))
            .toList();
    all.stream()
        .map(SetAside::role)
        .distinct()
        .forEach(
            role -> {
              page.section(role.title());
              all.stream()
                  .filter(each -> each.role() == role)
                  .collect(
                      Collectors.groupingBy(
                          SetAside::reason, LinkedHashMap::new, Collectors.toList()))
                  .forEach(
                      (reason, some) -> {
                        page.text("Because " + reason + ":", "muted", "fine");
                        page.links(some, each -> link(each.own()));
                      });
            });
    page.section("To correct this");
    page.text(
        "List a folder in " + ProjectSettings.NAME + " under ships, tests, examples or tooling:",
        "muted");
    page.text(
        "format: 1\nroles:\n  ships: ["
            + graph.ownCode().folder(packages.get(0)).replaceFirst("^$", ".")
            + "]",
        "fine");
  }

  private Node link(GoPackage own) {
    return page.link(graph.ownCode().name(own), Subject.of(own));
  }

  private static Text text(String words) {
    return Controls.styled(new Text(words), "muted");
  }
}
