package vendorscope.app.inspector;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import vendorscope.app.parts.Desktop;
import vendorscope.app.parts.Parts;
import vendorscope.app.parts.Sheets;
import vendorscope.app.source.SourceSheet;
import vendorscope.app.state.Session;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.history.EntryHistory;
import vendorscope.internal.library.Library;
import vendorscope.internal.library.Licence;
import vendorscope.internal.library.Synopsis;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Tool;

/** What a package or dependency says of itself, and what git says of it. */
record AboutParts(Page page, Session session, Sheets sheets, Subject subject) {
  private record Said(Optional<String> synopsis, Optional<Licence> licence) {}

  /** Its synopsis, and for code from outside its licence and links. */
  void introduction() {
    Optional<Copy> copy = subject.copies().stream().findFirst();
    Optional<Path> single =
        subject.packages().stream()
            .filter(each -> subject.kind() == Subject.Kind.PACKAGE)
            .flatMap(each -> Stream.ofNullable(each.dir()))
            .findFirst();
    boolean foreign = !subject.own() && copy.filter(Copy.STANDARD::equals).isEmpty();
    Project project = session.project();
    Supplier<Optional<Library>> library =
        () ->
            copy.map(Library::of)
                .or(
                    () ->
                        Library.of(project, session.environment()).stream()
                            .filter(each -> each.name().equals(subject.owner()))
                            .findFirst());
    page.later(
        progress ->
            new Said(
                single.isPresent()
                    ? single.flatMap(Synopsis::ofPackage)
                    : library
                        .get()
                        .filter(
                            each ->
                                subject.kind() != Subject.Kind.FOLDER
                                    && !each.name().equals(Copy.STANDARD.name()))
                        .flatMap(Library::synopsis),
                library.get().filter(each -> foreign && each.dir() != null).map(Library::licence)),
        said -> {
          List<Node> nodes = new ArrayList<>();
          said.synopsis().map(Parts::paragraph).ifPresent(nodes::add);
          if (foreign) {
            nodes.add(
                links(
                    copy.map(Library::of).orElse(new Library(subject.owner(), "", null)),
                    said.licence()));
          }
          return nodes;
        });
  }

  void history(Dependency dependency) {
    Project project = session.project();
    page.muchLater(
        progress -> EntryHistory.of(project, dependency.name(), session.environment(), progress),
        events ->
            events.isEmpty()
                ? List.of()
                : Stream.<Node>concat(
                        Stream.of(Parts.label("HISTORY", "section")),
                        events.stream().map(event -> Parts.paragraph(event.describe())))
                    .toList());
  }

  private Node links(Library library, Optional<Licence> licence) {
    FlowPane row = Parts.styled(new FlowPane(12, 2), "fine");
    licence.ifPresent(
        terms ->
            row.getChildren()
                .add(
                    terms.files().isEmpty()
                        ? Parts.label("No licence file", "muted")
                        : Parts.link(
                            "Licence: " + terms.id(),
                            () -> SourceSheet.show(session, sheets, terms.files().get(0), 1))));
    library
        .sourceLink()
        .ifPresent(address -> row.getChildren().add(Desktop.link("Source", address)));
    library
        .documentationLink(subject.name(), session.project().tool() == Tool.MODULES)
        .ifPresent(address -> row.getChildren().add(Desktop.link("Documentation", address)));
    return row;
  }
}
