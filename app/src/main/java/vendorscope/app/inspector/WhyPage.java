package vendorscope.app.inspector;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.internal.fact.Glossary;
import vendorscope.internal.graph.Duplicate;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.GraphView;
import vendorscope.internal.view.layout.Link;

/** The Why tab: the chains that lead to a subject, and its lines. */
record WhyPage(Page page, InspectorModel model, Subject subject) {
  private static final int CHAINS = 3;

  void write() {
    if (subject.packages().isEmpty()) {
      notLoaded();
      return;
    }
    new ShippingRows(page, graph()).aside(subject);
    Optional<Duplicate> duplicate =
        subject.own() ? Optional.empty() : graph().duplicates().firstAmong(subject.packages());
    duplicate.ifPresentOrElse(this::copies, this::chains);
    page.later(
        model.neighbours(subject),
        view ->
            Stream.concat(
                    lines(view, "IMPORTED BY", Link::to, Link::from, graph()::importersOf),
                    lines(view, "IMPORTS", Link::from, Link::to, graph()::importsOf))
                .toList());
  }

  private ImportGraph graph() {
    return model.graphOf(subject);
  }

  private void notLoaded() {
    Project project = graph().project();
    List<String> tools = project.modules().toolsIn(subject.owner());
    page.text(
        tools.isEmpty()
            ? "Nothing imports it on "
                + project.target().describe()
                + (project.modules().tools().isEmpty()
                    ? ". Tests or another platform may."
                    : ". Tests, tools or another platform may.")
            : "A tool line in go.mod needs it: " + Words.some(tools) + ".",
        "muted");
  }

  private void chains() {
    List<List<GoPackage>> chains =
        graph().shipping().chainsFor(subject.packages()).to(subject.packages(), CHAINS);
    if (!chains.isEmpty()) {
      page.section("Why it is here");
      chains.forEach(chain -> page.add(page.chain(chain, "→")));
      if (chains.size() > 1) {
        page.later(
            model.unavoidable(subject),
            unavoidable ->
                unavoidable.isEmpty()
                    ? List.of()
                    : List.of(
                        Controls.paragraph(
                            graph().shipping().shipsAny(subject.packages())
                                    && !graph().shipping().everything()
                                ? "Every path that ships passes through:"
                                : "Every path passes through:",
                            "muted"),
                        page.chain(unavoidable, "·")));
      }
      page.add(everyPath(subject));
    }
  }

  private void copies(Duplicate duplicate) {
    Project project = graph().project();
    page.section(
        "Where each copy is, and why",
        model.meaning(
            duplicate.majors() ? Glossary.Term.MAJOR_VERSION : Glossary.Term.VENDOR, subject));
    for (Copy copy : duplicate.copies()) {
      String name =
          duplicate.majors()
              ? Labels.shortest(copy.name())
              : "copy "
                  + (duplicate.copies().indexOf(copy) + 1)
                  + " of "
                  + duplicate.copies().size();
      Hyperlink heading =
          Controls.styled(
              page.link(
                  name + (copy.version() == null ? "" : " · " + Versions.shorten(copy.version())),
                  Subject.of(project, copy)),
              "strong");
      VBox block =
          new VBox(
              2,
              Controls.row(
                  8,
                  heading,
                  Controls.label(copy.equals(subject.copy()) ? "selected" : "", "muted", "fine")),
              new WrappedPath().show(copy.dir() == null ? "" : project.display(copy.dir())));
      graph()
          .shipping()
          .chainsFor(duplicate.packagesIn(copy))
          .to(duplicate.packagesIn(copy), 1)
          .forEach(chain -> block.getChildren().add(page.chain(chain, "→")));
      block.setPadding(new Insets(0, 0, 4, 0));
      page.add(block);
    }
    page.add(everyPath(Subject.of(duplicate)));
  }

  /** The subject's lines, each of which leads to the code that causes it. */
  private Stream<Node> lines(
      GraphView view,
      String heading,
      Function<Link, Card> near,
      Function<Link, Card> far,
      Function<GoPackage, List<GoPackage>> next) {
    Set<Card> cards = view.cardsOf(subject);
    List<Link> links =
        view.links().stream()
            .filter(link -> cards.contains(near.apply(link)) && !cards.contains(far.apply(link)))
            .sorted(Comparator.comparingInt(link -> -link.count()))
            .toList();
    if (links.isEmpty()) {
      return Stream.empty();
    }
    // A row may stand for many packages, so it is those that are counted.
    Set<Card> others = links.stream().map(far).collect(Collectors.toSet());
    long packages =
        subject.packages().stream()
            .flatMap(each -> next.apply(each).stream())
            .distinct()
            .filter(each -> others.contains(view.cardOf().get(each)))
            .count();
    List<Node> nodes =
        new ArrayList<>(
            List.of(
                Controls.label(
                    heading + " " + Words.count(packages, "package").toUpperCase(Locale.ROOT),
                    "section")));
    for (Link link : links.stream().limit(Page.LISTED).toList()) {
      Node name =
          Controls.link(far.apply(link).title(), () -> page.model().selection().selectLink(link));
      Label count = Controls.label(Words.count(link.count(), "import"), "muted", "fine");
      nodes.add(Controls.row(6, name, Controls.spacer(), Controls.rigid(count)));
    }
    if (links.size() > Page.LISTED) {
      nodes.add(Controls.label("and " + (links.size() - Page.LISTED) + " more", "muted"));
    }
    return nodes.stream();
  }

  private Node everyPath(Subject target) {
    return Controls.link(
        "Show every path", () -> page.model().navigation().focus(Focus.pathsTo(target)));
  }
}
