package vendorscope.app.inspector;

import static java.util.Objects.requireNonNullElse;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.LoopGuard;
import vendorscope.app.controls.Tips;
import vendorscope.app.findings.FindingCards;
import vendorscope.app.findings.FindingsModel;
import vendorscope.app.findings.ForbidSheet;
import vendorscope.app.findings.Grade;
import vendorscope.app.graph.GraphModel;
import vendorscope.app.project.Selection;
import vendorscope.app.versions.PinPanel;
import vendorscope.app.versions.VersionsModel;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.graph.Holders;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Project;
import vendorscope.internal.view.layout.Link;

/**
 * The pane on the right: a heading, tabs, and at the foot the buttons that change a version. Its
 * page is built anew whenever the selection or the project changes.
 */
public final class Inspector {
  private static final int MOST_FINDINGS = 25;

  private enum Part {
    ABOUT,
    USES,
    WHY,
    FILES,
    VERSIONS,
    FINDINGS
  }

  private final InspectorModel model;
  private final GraphModel graph;
  private final Selection selection;
  private final FindingCards cards;
  private final FindingsModel findings;
  private final VersionsModel versions;
  private final Supplier<PinPanel> newPins;
  private final Ways ways;
  private final Button forbid;
  private final Title head;
  private final TabPane tabs = Controls.styled(new TabPane(), Styles.DENSE);
  private final VBox body = Controls.styled(new VBox(), "inspector");
  private final ScrollPane scroll = Controls.scrolling("Inspector", body);
  private final VBox foot = Controls.styled(new VBox(), "inspector-foot");
  private final VBox root = new VBox(scroll);
  private final KeptRows kept = new KeptRows();
  private final LoopGuard guard = new LoopGuard();
  private final Map<Integer, List<Node>> earlier = new HashMap<>();
  private List<Finding> shown = List.of();
  private @Nullable PinPanel pins;

  /** The tab that the user chose last, which stays from one selection to the next. */
  private @Nullable Part chosen;

  private Part current = Part.ABOUT;

  /** The dependency that the tabs are about. */
  private String owner = "";

  public Inspector(
      InspectorModel model,
      GraphModel graph,
      FindingCards cards,
      VersionsModel versions,
      Supplier<PinPanel> newPins,
      Ways ways) {
    this.model = model;
    this.cards = cards;
    this.graph = graph;
    selection = graph.selection();
    findings = cards.findings();
    this.versions = versions;
    this.newPins = newPins;
    this.ways = ways;
    forbid = newForbid();
    head = Controls.styled(new Title(forbid), "inspector-head");
    for (Part part : Part.values()) {
      Tab tab = new Tab(part.name().charAt(0) + part.name().substring(1).toLowerCase(Locale.ROOT));
      tab.setId("part-" + part.name().toLowerCase(Locale.ROOT));
      tab.setUserData(part);
      tabs.getTabs().add(tab);
    }
    tabs.setId("parts");
    tabs.setAccessibleText("What the inspector shows");
    tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
    tabs.setMinHeight(Region.USE_PREF_SIZE);
    tabs.getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, old, now) ->
                guard.run(
                    () -> {
                      chosen = (Part) now.getUserData();
                      rebuild();
                    }));
    root.setId("inspector");
    root.setMinWidth(300);
    Controls.follow(this::toTheTop, selection.subject(), selection.link(), model.sizes());
    selection.finding().addListener((property, old, now) -> chosen = now.isEmpty() ? chosen : null);
    Controls.follow(
        () -> guard.run(this::rebuild),
        selection.subject(),
        selection.link(),
        model.graph(),
        model.preview(),
        model.sizes(),
        selection.finding());
    // Findings come in batches, and most leave this selection as it was.
    Controls.follow(
        () -> {
          boolean aboutProject =
              selection.subject().get().isEmpty() && selection.link().get().isEmpty();
          if (aboutProject
              || !findings.concerningSelection().equals(shown)
              || (current == Part.FINDINGS && shown.isEmpty())) {
            guard.run(this::rebuild);
          }
        },
        findings.all(),
        findings.stage(),
        versions.allLookedUp(),
        ways.vulnerabilities().model().shown());
  }

  public Node root() {
    return root;
  }

  public void requestFocus() {
    (tabs.getParent() != null ? tabs : scroll).requestFocus();
  }

  /** Shows the versions, and puts the keyboard in the version field. */
  public void startPinning() {
    tabs.getSelectionModel().select(tab(Part.VERSIONS));
    pins().requestFocus();
  }

  private Button newForbid() {
    return Tips.on(
        Controls.button("forbid", ForbidSheet.TITLE, ways.forbid(), Styles.SMALL),
        "Write a rule against it");
  }

  private PinPanel pins() {
    if (pins == null) {
      pins = newPins.get();
    }
    return pins;
  }

  private Tab tab(Part part) {
    return tabs.getTabs().stream()
        .filter(tab -> tab.getUserData() == part)
        .findFirst()
        .orElseThrow();
  }

  private void toTheTop() {
    scroll.setVvalue(0);
    earlier.clear();
  }

  private void rebuild() {
    shown = findings.concerningSelection();
    model.cancel();
    Page page = new Page(graph, kept, earlier);
    Optional<Subject> subject = selection.subject().get();
    Optional<Link> link = selection.link().get();
    Optional<Subject> tabbed = subject.filter(each -> each.kind() != Subject.Kind.GROUP);
    tabbed.ifPresent(each -> head.show(each.label(), each.name()));
    forbid.setVisible(model.canForbid(selection));
    List<Node> actions = tabbed.map(this::actions).orElse(List.of());
    Controls.fill(foot, actions);
    Controls.fill(
        root,
        tabbed.isEmpty()
            ? List.of(scroll)
            : actions.isEmpty() ? List.of(head, tabs, scroll) : List.of(head, tabs, scroll, foot));
    if (tabbed.isPresent()) {
      write(page, tabbed.get());
    } else if (subject.isPresent()) {
      new GroupPage(page, model.drawn(), model.drawn().project(), subject.get()).write();
    } else if (link.isPresent()) {
      new LinkPage(page, model, link.get(), cards.source())
          .write(model.canForbid(selection) ? List.of(newForbid()) : List.of());
    } else if (!shown.isEmpty()) {
      cards.of(shown).forEach(page::add);
    } else {
      new ProjectPage(page, model, findings, versions, ways).write();
    }
    Controls.fill(body, page.nodes());
  }

  private void write(Page page, Subject subject) {
    boolean urgent =
        !selection.finding().get().isEmpty()
            || (model.sizes().getValue().isEmpty()
                && shown.stream()
                    .map(Grade::of)
                    .anyMatch(grade -> grade == Grade.ERROR || grade == Grade.WARNING));
    // Mending the last finding is no reason to turn the page.
    Part part =
        requireNonNullElse(
            chosen, urgent ? Part.FINDINGS : subject.owner().equals(owner) ? current : Part.ABOUT);
    owner = subject.owner();
    if (part != current) {
      toTheTop();
      current = part;
    }
    tabs.getSelectionModel().select(tab(part));
    long open = shown.stream().filter(each -> each.accepted() == null).count();
    tab(Part.FINDINGS).setText(open == 0 ? "Findings" : "Findings " + open);
    new ReplaceRows(page, model.graph().get().project(), subject).replacement();
    switch (part) {
      case ABOUT -> new AboutPage(page, model, subject, cards.source()).write();
      case USES -> new UsesPage(page, model, cards.source()).write(subject);
      case WHY -> new WhyPage(page, model, subject).write();
      case FILES -> new FilesPage(page, model, cards.source()).write(subject);
      case VERSIONS -> writeVersions(page, subject);
      case FINDINGS -> writeFindings(page);
    }
  }

  private void writeVersions(Page page, Subject subject) {
    Optional<Dependency> dependency = dependency(subject);
    if (dependency.isPresent()) {
      new VersionsPage(page, model, dependency.get(), pins()).write();
    } else if (subject.foreign()) {
      page.text(
          "The project's manifest does not list it, so it has no version to choose.", "muted");
    } else {
      page.text("Only a dependency has versions.", "muted");
    }
  }

  private void writeFindings(Page page) {
    cards.of(shown.stream().limit(MOST_FINDINGS).toList()).forEach(page::add);
    if (shown.size() > MOST_FINDINGS) {
      page.add(
          Controls.link(
              "and " + (shown.size() - MOST_FINDINGS) + " more",
              () -> ways.findings().accept(Set.of())));
    }
    if (shown.isEmpty()) {
      page.text(
          switch (findings.stage().get()) {
            case DONE ->
                mendedAboutSelection()
                    ? "The unsaved changes leave no findings about it."
                    : "No findings about it.";
            case CHECKING -> "The checks are running…";
            case STOPPED -> "The checks did not finish.";
          },
          "muted");
    }
  }

  private boolean mendedAboutSelection() {
    Optional<String> selected = selection.subject().get().map(Subject::owner);
    return selected.isPresent()
        && findings.mended().stream().anyMatch(each -> selected.get().equals(each.library()));
  }

  private Optional<Dependency> dependency(Subject subject) {
    return subject.own()
        ? Optional.empty()
        : model.graph().get().project().dependency(subject.owner());
  }

  /** A nested copy has no version of its own to change, so it leads to its holder. */
  private List<Node> actions(Subject subject) {
    Project project = model.graphOf(subject).project();
    Holders holders = model.graphOf(subject).holders();
    Optional<Dependency> dependency = dependency(subject);
    List<Copy> copies = subject.copies();
    if (copies.isEmpty() || copies.stream().anyMatch(copy -> holders.of(copy).isEmpty())) {
      return dependency.map(pins()::actionsFor).stream().toList();
    }
    Copy holder =
        Stream.iterate(
                holders.of(copies.get(0)),
                Optional::isPresent,
                next -> holders.of(next.orElseThrow()))
            .map(Optional::orElseThrow)
            .reduce((inner, outer) -> outer)
            .orElseThrow();
    List<Node> nodes =
        new ArrayList<>(
            List.of(
                Controls.paragraph(
                    "A nested copy changes only with the dependency that contains it.",
                    "muted",
                    "fine"),
                Controls.button(
                    "holder-versions",
                    "Versions of " + Labels.shortest(holder.name()) + "…",
                    () -> {
                      chosen = Part.VERSIONS;
                      graph.goTo(Subject.of(project, holder));
                    },
                    Styles.SMALL)));
    // The manifest may list it too, though this copy is not the one that it governs.
    dependency
        .filter(listed -> current == Part.VERSIONS || chosen == Part.VERSIONS)
        .map(pins()::actionsFor)
        .ifPresent(nodes::add);
    return nodes;
  }
}
