package vendorscope.app.inspector;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Desktop;
import vendorscope.app.source.SourceSheet;
import vendorscope.internal.fact.Cell;
import vendorscope.internal.fact.FactSheet;
import vendorscope.internal.fact.Glossary;
import vendorscope.internal.fact.Place;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.library.Library;
import vendorscope.internal.project.Tool;

/** The facts of a subject, as the inspector shows them. */
record FactRows(
    Subject subject,
    Tool tool,
    boolean isPrivate,
    Function<Glossary.Term, Supplier<String>> meaning,
    SourceSheet source) {
  /** The captions, and for code from outside a row of links. */
  List<Node> introduction(FactSheet facts) {
    List<Node> nodes = new ArrayList<>();
    facts
        .cells(subject.owner(), Place.INSPECTOR_CAPTION)
        .forEach(cell -> nodes.add(Controls.paragraph(cell.text())));
    if (subject.foreign()) {
      nodes.add(links(facts));
    }
    nodes.addAll(rows(facts, FactRow::new));
    return nodes;
  }

  List<Node> rows(FactSheet facts, Function<String, FactRow> named) {
    return facts.cells(subject.owner(), Place.INSPECTOR_ROW).stream()
        .map(cell -> row(cell, named))
        .toList();
  }

  private Node row(Cell cell, Function<String, FactRow> named) {
    Glossary.Term term = cell.term();
    Tone tone = cell.tone();
    if (tone == null) {
      return named.apply(cell.label()).show(cell.text(), term == null ? null : meaning.apply(term));
    }
    VBox callout = Controls.callout(tone, cell.label(), Controls.paragraph(cell.text()));
    if (term != null) {
      callout
          .getChildren()
          .add(
              new TermLabel("What is a " + term.title().toLowerCase(Locale.ROOT) + "?", "muted")
                  .meaning(meaning.apply(term)));
    }
    return callout;
  }

  private Node links(FactSheet facts) {
    FlowPane row = Controls.styled(new FlowPane(12, 2), "fine");
    for (Cell cell : facts.cells(subject.owner(), Place.INSPECTOR_LINK)) {
      Path file = cell.file();
      row.getChildren()
          .add(
              file == null
                  ? Controls.label(cell.text(), "muted")
                  : Controls.link(cell.text(), () -> source.show(file, 1)));
    }
    Library library =
        subject.copies().stream()
            .findFirst()
            .map(Library::of)
            .orElse(new Library(subject.owner(), "", null));
    library
        .sourceLink()
        .ifPresent(address -> row.getChildren().add(Desktop.link("Source", address)));
    if (!isPrivate) {
      library
          .documentationLink(subject.name(), tool == Tool.MODULES)
          .ifPresent(address -> row.getChildren().add(Desktop.link("Documentation", address)));
    }
    return row;
  }
}
