package vendorscope.app.inspector;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import vendorscope.app.controls.Controls;
import vendorscope.app.source.SourceSheet;
import vendorscope.app.versions.PinPanel;
import vendorscope.internal.fact.Glossary;
import vendorscope.internal.fact.Glossary.Term;
import vendorscope.internal.graph.Duplicate;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.layout.GraphView;
import vendorscope.internal.view.layout.Link;

/** What the inspector says about a dependency, a copy, a package or a group. */
record SubjectPage(
    Page page,
    InspectorModel model,
    Subject subject,
    PinPanel pins,
    List<Node> findings,
    SourceSheet source) {
  private static final int CHAINS = 3;
  private static final int DEMANDS = 6;

  void write() {
    if (subject.kind() == Subject.Kind.GROUP) {
      new GroupPage(page, graph(), project(), subject).write();
      return;
    }
    Optional<Dependency> dependency =
        subject.own() ? Optional.empty() : project().dependency(subject.owner());
    page.title(subject.label(), subject.name());
    FactRows facts =
        new FactRows(
            subject, project().tool(), model.isPrivate(subject.owner()), this::meaning, source);
    page.later(model.otherFacts(subject), facts::introduction);
    if (dependency.isEmpty()) {
      withoutManifest();
    }
    facts.rows(model.knownFacts(subject)).forEach(page::add);
    if (findings.isEmpty()) {
      errors();
    }
    findings.forEach(page::add);
    Optional<Duplicate> duplicate =
        subject.own() ? Optional.empty() : graph().duplicates().firstAmong(subject.packages());
    duplicate.ifPresentOrElse(this::copies, this::places);
    dependency.ifPresent(
        found -> {
          page.section("Versions");
          page.add(
              pins.showing(
                  found,
                  Subject.dependency(project(), found.name()).copies().stream()
                      .anyMatch(copy -> !copy.managed() && copy.origin() == Origin.VENDOR)));
        });
    dependency.filter(found -> found.shortVersion() != null).ifPresent(this::reasons);
    dependency.ifPresent(this::history);
    if (!subject.own()
        && subject.packages().stream()
            .anyMatch(each -> each.origin() == Origin.VENDOR || each.origin() == Origin.EXTERNAL)) {
      page.weight("Without it", model.weight(subject));
    }
    page.model()
        .picture()
        .get()
        .ifPresent(
            picture ->
                page.later(
                    model.delayed(picture.drawing().view()),
                    view ->
                        Stream.concat(
                                lines(view, "IMPORTED BY", Link::to, Link::from),
                                lines(view, "IMPORTS", Link::from, Link::to))
                            .toList()));
  }

  /** The subject's lines in the graph, for those who cannot click on one. */
  private Stream<Node> lines(
      GraphView view, String heading, Function<Link, Card> near, Function<Link, Card> far) {
    Set<Card> cards = view.ownCardsOf(subject);
    List<Link> links =
        view.links().stream()
            .filter(link -> cards.contains(near.apply(link)) && !cards.contains(far.apply(link)))
            .sorted(Comparator.comparingInt(link -> -link.count()))
            .limit(Page.LISTED)
            .toList();
    return links.isEmpty()
        ? Stream.empty()
        : Stream.concat(
            Stream.of(Controls.label(heading, "section")),
            links.stream()
                .map(
                    link ->
                        Controls.row(
                            6,
                            Controls.link(far.apply(link).title(), () -> page.model().select(link)),
                            Controls.spacer(),
                            Controls.rigid(
                                Controls.label(
                                    Words.count(link.count(), "import"), "muted", "fine")))));
  }

  private Supplier<String> meaning(Term term) {
    return () ->
        term.title()
            + ": "
            + new Glossary(project(), graph().duplicates().all()).explain(term, subject.owner());
  }

  private Project project() {
    return model.graph().get().project();
  }

  private ImportGraph graph() {
    return model.graphOf(subject);
  }

  private void reasons(Dependency dependency) {

    page.section("Why this version");
    page.later(
        model.reasons(dependency),
        reasons ->
            Stream.concat(
                    reasons.demands().stream()
                        .limit(DEMANDS)
                        .map(
                            demand ->
                                Controls.paragraph(
                                    (demand.won() ? "✓ " : "✗ ")
                                        + demand.chain().stream()
                                            .skip(demand.chain().size() > 1 ? 1 : 0)
                                            .map(Labels::brief)
                                            .collect(Collectors.joining(" → "))
                                        + " asks for "
                                        + Versions.shorten(demand.asks()),
                                    demand.won() ? "plain" : "muted")),
                    Stream.of(
                        Controls.paragraph(
                            ((reasons.demands().size() > DEMANDS
                                        ? "And " + (reasons.demands().size() - DEMANDS) + " more. "
                                        : "")
                                    + reasons.outcome()
                                    + " "
                                    + reasons.remark())
                                .strip(),
                            "muted")))
                .<Node>map(label -> label)
                .toList());
  }

  private void history(Dependency dependency) {
    page.later(
        model.history(dependency),
        events ->
            events.isEmpty()
                ? List.of()
                : Stream.<Node>concat(
                        Stream.of(Controls.label("HISTORY", "section")),
                        events.stream().map(event -> Controls.paragraph(event.describe())))
                    .toList());
  }

  private void withoutManifest() {
    List<Origin> origins = subject.packages().stream().map(GoPackage::origin).distinct().toList();
    if (origins.equals(List.of(Origin.VENDOR))) {
      page.text(
          "The project's manifest does not name it: it comes inside another dependency, and changes"
              + " with that.",
          "muted");
    }
  }

  private void errors() {
    List<GoPackage> broken =
        subject.packages().stream().filter(each -> each.error() != null).toList();
    if (!broken.isEmpty()) {
      VBox callout =
          Controls.callout(
              Tone.MISSING,
              broken.stream().allMatch(each -> each.origin() == Origin.MISSING)
                  ? "Missing"
                  : "Go reports an error");
      broken.stream()
          .map(
              each ->
                  (subject.packages().size() > 1 && each.origin() != Origin.MISSING
                          ? Labels.brief(each.path()) + ": "
                          : "")
                      + requireNonNull(each.error()).message())
          .distinct()
          .limit(CHAINS)
          .forEach(
              error ->
                  callout
                      .getChildren()
                      .add(
                          Controls.paragraph(
                              error.replace(project().root() + File.separator, ""))));
      page.add(callout);
    }
  }

  private void copies(Duplicate duplicate) {
    int count = duplicate.copies().size();

    page.section("Where each lies, and why");
    page.explainLast(meaning(duplicate.majors() ? Term.MAJOR_VERSION : Term.VENDOR));
    for (Copy copy : duplicate.copies()) {
      String name =
          duplicate.majors()
              ? Labels.last(copy.name())
              : "copy " + (duplicate.copies().indexOf(copy) + 1) + " of " + count;
      Hyperlink heading =
          Controls.styled(
              page.link(
                  name + (copy.version() == null ? "" : " · " + Versions.shorten(copy.version())),
                  Subject.of(project(), copy)),
              "strong");
      VBox block =
          new VBox(
              2,
              Controls.row(
                  8,
                  heading,
                  Controls.label(copy.equals(subject.copy()) ? "selected" : "", "muted", "fine")),
              where(copy.dir()));
      graph()
          .chainsTo(duplicate.packagesIn(copy), 1)
          .forEach(chain -> block.getChildren().add(page.chain(chain, "→")));
      block.setPadding(new Insets(0, 0, 4, 0));
      page.add(block);
    }
    page.add(everyPath(Subject.of(duplicate)));
  }

  private void places() {
    List<String> tools = project().modules().toolsIn(subject.owner());
    if (subject.packages().isEmpty() && !tools.isEmpty()) {
      page.text("A tool line in go.mod needs it: " + Words.some(tools) + ".", "muted");
      return;
    }
    if (subject.packages().isEmpty()) {
      page.text(
          "Nothing imports it on "
              + project().target().describe()
              + (findings.isEmpty()
                  ? project().modules().tools().isEmpty()
                      ? ". Tests or another platform may."
                      : ". Tests, tools or another platform may."
                  : "."),
          "muted");
      return;
    }
    List<Path> dirs =
        (subject.kind() == Subject.Kind.PACKAGE
                ? subject.packages().stream().map(GoPackage::dir)
                : subject.copies().stream().map(this::folderOf))
            .filter(Objects::nonNull)
            .toList();
    if (!dirs.isEmpty()) {
      page.section("Where it lies");
      if (subject.packages().get(0).origin() == Origin.VENDOR) {
        page.explainLast(meaning(Term.VENDOR));
      }
      dirs.forEach(dir -> page.add(where(dir)));
    }
    List<List<GoPackage>> chains = graph().chainsTo(subject.packages(), CHAINS);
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
                        Controls.paragraph("Every path passes through:", "muted"),
                        page.chain(unavoidable, "·")));
      }
      page.add(everyPath(subject));
    }
  }

  private Node everyPath(Subject target) {
    return Controls.link("Show every path", () -> page.model().focus(Focus.pathsTo(target)));
  }

  private @Nullable Path folderOf(Copy copy) {
    Path dir = copy.dir();
    return dir != null
            && subject.kind() == Subject.Kind.FOLDER
            && ImportPaths.within(subject.name(), copy.name())
        ? dir.resolve(ImportPaths.below(subject.name(), copy.name()))
        : dir;
  }

  private Node where(@Nullable Path dir) {
    String text =
        dir == null ? "" : project().root().equals(dir) ? dir.toString() : project().display(dir);
    return page.folder(text);
  }
}
