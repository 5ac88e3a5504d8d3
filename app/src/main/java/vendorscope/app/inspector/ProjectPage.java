package vendorscope.app.inspector;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.kordamp.ikonli.feather.Feather;
import vendorscope.app.controls.Controls;
import vendorscope.app.findings.FindingsModel;
import vendorscope.app.findings.Grade;
import vendorscope.app.table.QuickFilter;
import vendorscope.app.versions.VersionsModel;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingGroup;
import vendorscope.internal.finding.FindingWords;
import vendorscope.internal.graph.Census;
import vendorscope.internal.graph.Duplicate;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.OwnCode;
import vendorscope.internal.graph.ShortNames;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.version.VersionList;

/**
 * What the inspector says while nothing is selected: the project in numbers, and what needs
 * attention.
 */
record ProjectPage(
    Page page, InspectorModel model, FindingsModel findings, VersionsModel versions, Ways ways) {
  private static final int ERRORS = 2;
  private static final int DUPLICATES = 6;

  void write() {
    ImportGraph graph = model.drawn();
    Project project = graph.project();
    page.title(Labels.brief(project.name()), project.name());
    OwnCode own = graph.ownCode();
    long dropped =
        model.preview().get().stream()
            .flatMap(view -> view.delta().moves().stream())
            .filter(
                move ->
                    move.to() == null
                        && !Subject.dependency(project, move.name()).packages().isEmpty())
            .count();
    page.text(
        Words.count(own.packages().size(), "package")
            + " of your own"
            + (own.programs().isEmpty() ? "" : ", " + Words.count(own.programs().size(), "program"))
            + ".\n"
            + Census.of(project).describe()
            + "."
            + (dropped == 0 ? "" : " " + dropped + " of them would be dropped."),
        "muted");
    new ShippingRows(page, graph).summary();
    Hyperlink tour =
        Controls.withIcon(Feather.COMPASS, Controls.link("New here? Take the tour", ways.tour()));
    tour.setId("take-tour");
    page.add(tour);
    // Vulnerabilities have a card of their own.
    Map<Grade, List<Finding>> graded =
        findings.open().stream()
            .filter(each -> each.vulnerability() == null)
            .collect(Collectors.groupingBy(Grade::of));
    boolean vulnerable =
        findings.open().stream()
            .anyMatch(each -> each.vulnerability() != null && Grade.of(each) != Grade.NOTE);
    needsAttention(graded, vulnerable);
    page.section("Good to know");
    gradeCard(Grade.NOTE, graded);
    if (!vulnerable) {
      page.add(ways.vulnerabilities().create());
    }
    duplicates(graph, false);
    duplicates(graph, true);
    List<String> pinned =
        project.dependencies().stream().filter(Dependency::pinned).map(Dependency::name).toList();
    long elsewhere = Census.of(project).others().stream().filter(pinned::contains).count();
    if (!pinned.isEmpty()) {
      addCard(
          "pins",
          Tone.PINNED,
          Words.count(pinned.size(), "pin"),
          "Show",
          () -> ways.table().accept(QuickFilter.PINNED),
          detail(
              Words.some(pinned.stream().map(Labels::brief).toList())
                  + (elsewhere == 0 ? "" : "; " + elsewhere + " not in this build")));
    }
    if (model.managed() && !project.dependencies().isEmpty()) {
      newerVersions();
    }
  }

  /** Errors, warnings and checks that did not finish. Without any, there is no such section. */
  private void needsAttention(Map<Grade, List<Finding>> graded, boolean vulnerable) {
    FindingsModel.Stage stage = findings.stage().get();
    boolean any =
        vulnerable || graded.containsKey(Grade.ERROR) || graded.containsKey(Grade.WARNING);
    if (any || stage == FindingsModel.Stage.STOPPED) {
      page.section("Needs attention");
    }
    List<Finding> errors = graded.getOrDefault(Grade.ERROR, List.of());
    if (errors.size() <= ERRORS) {
      errors.forEach(
          error ->
              addCard(
                  "error",
                  Tone.MISSING,
                  error.title(),
                  "Show",
                  () -> findings.pick(error),
                  detail(error.summary())));
    } else {
      gradeCard(Grade.ERROR, graded);
    }
    gradeCard(Grade.WARNING, graded);
    if (vulnerable) {
      page.add(ways.vulnerabilities().create());
    }
    switch (stage) {
      case CHECKING -> page.text("The checks are running…", "muted");
      case STOPPED ->
          addCard(
              "stopped",
              Tone.GROUP,
              "The checks did not finish",
              "Show",
              () -> ways.findings().accept(Set.of()));
      case DONE -> {
        if (!any) {
          page.text(findings.open().isEmpty() ? "No findings." : "No errors or warnings.", "good");
        }
      }
    }
  }

  private void gradeCard(Grade grade, Map<Grade, List<Finding>> graded) {
    List<Finding> some = graded.get(grade);
    if (some != null) {
      addCard(
          grade.name().toLowerCase(Locale.ROOT) + "s",
          grade.tone(),
          FindingWords.counts(some),
          "Show",
          () -> ways.findings().accept(Set.of(grade)),
          kinds(some));
    }
  }

  private void duplicates(ImportGraph graph, boolean majors) {
    List<Duplicate> all =
        graph.duplicates().all().stream().filter(each -> each.majors() == majors).toList();
    if (all.isEmpty()) {
      return;
    }
    List<Node> lines = new ArrayList<>();
    Map<String, String> names =
        ShortNames.of(
            all.stream().flatMap(each -> each.copies().stream()).map(Copy::name).toList());
    if (all.size() > DUPLICATES) {
      lines.add(
          detail(Words.some(all.stream().map(each -> Labels.shortest(each.name())).toList())));
    } else {
      for (Duplicate duplicate : all) {
        for (Copy copy : duplicate.copies()) {
          lines.add(
              Controls.styled(
                  new TextFlow(
                      page.link(
                          names.getOrDefault(copy.name(), ""), Subject.of(graph.project(), copy)),
                      Controls.styled(
                          new Text(" from " + graph.bringers().describe(List.of(copy))), "muted")),
                  "fine"));
        }
      }
    }
    addCard(
        majors ? "majors" : "copies",
        majors ? Tone.MAJORS : Tone.DUPLICATE,
        Words.count(all.size(), "library")
            + (majors ? " in several major versions" : " in several copies"),
        "Show",
        () -> ways.table().accept(QuickFilter.DUPLICATED),
        lines.toArray(Node[]::new));
  }

  private void newerVersions() {
    Runnable show = () -> ways.table().accept(QuickFilter.OUTDATED);
    if (!versions.allLookedUp().get()) {
      addCard("newer", Tone.GROUP, "Newer versions", "Look up", show, detail("Not looked up yet"));
      return;
    }
    List<String> outdated =
        versions.lists().get().values().stream()
            .filter(VersionList::outdated)
            .map(list -> Labels.brief(list.dependency().name()))
            .sorted()
            .toList();
    if (!outdated.isEmpty()) {
      addCard(
          "newer",
          Tone.GROUP,
          outdated.size() + " outdated",
          "Show",
          show,
          detail(Words.some(outdated)));
    }
  }

  private static Node kinds(List<Finding> some) {
    return detail(Words.some(FindingGroup.byKind(some).stream().map(FindingGroup::title).toList()));
  }

  static Node detail(String text) {
    return Controls.paragraph(text, "muted", "fine");
  }

  private void addCard(
      String id, Tone tone, String headline, String verb, Runnable action, Node... details) {
    page.add(card(id, tone, headline, verb, action, details));
  }

  static Node card(
      String id, Tone tone, String headline, String verb, Runnable action, Node... details) {
    Button button = Controls.button("show-" + id, verb, action, Styles.SMALL);
    button.setAccessibleText(verb + ": " + headline);
    VBox card =
        Controls.styled(
            new VBox(
                2,
                Controls.row(8, Controls.paragraph(headline, "strong"), Controls.spacer(), button)),
            "attention",
            Controls.style(tone));
    card.getChildren().addAll(details);
    return card;
  }
}
