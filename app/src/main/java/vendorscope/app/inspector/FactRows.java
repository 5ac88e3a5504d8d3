package vendorscope.app.inspector;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Desktop;
import vendorscope.app.source.EditorMenu;
import vendorscope.app.source.SourceModel;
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
    Page page,
    Subject subject,
    Tool tool,
    boolean isPrivate,
    Function<Glossary.Term, Supplier<String>> meaning,
    SourceModel source) {
  /** The captions, and for code from outside a row of links. */
  List<Node> introduction(FactSheet facts) {
    List<Node> nodes = new ArrayList<>();
    facts
        .cells(subject.owner(), Place.INSPECTOR_CAPTION)
        .forEach(cell -> nodes.add(caption(cell.text())));
    if (subject.foreign()) {
      nodes.add(links(facts));
    }
    nodes.addAll(rows(facts));
    return nodes;
  }

  List<Node> rows(FactSheet facts) {
    return facts.cells(subject.owner(), Place.INSPECTOR_ROW).stream().map(this::row).toList();
  }

  private Node caption(String text) {
    Label caption = page.kept("caption", Label.class, () -> Controls.paragraph(""));
    caption.setText(text);
    return caption;
  }

  private Node row(Cell cell) {
    Glossary.Term term = cell.term();
    Tone tone = cell.tone();
    if (tone == null) {
      return page.keptRow(cell.label())
          .show(cell.text(), term == null ? null : meaning.apply(term));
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
    List<Node> links = new ArrayList<>();
    for (Cell cell : facts.cells(subject.owner(), Place.INSPECTOR_LINK)) {
      Path file = cell.file();
      if (file == null) {
        links.add(Controls.label(cell.text(), "muted"));
      } else {
        Hyperlink link = page.kept("file link", Hyperlink.class, () -> Controls.link("", () -> {}));
        link.setText(cell.text());
        link.setOnAction(event -> source.show(file, 1));
        links.add(EditorMenu.on(link, source, file, 1));
      }
    }
    Library library =
        subject.copies().stream()
            .findFirst()
            .map(Library::of)
            .orElse(new Library(subject.owner(), "", null));
    library.sourceLink().ifPresent(address -> links.add(webLink("Source", address)));
    if (!isPrivate) {
      library
          .documentationLink(subject.name(), tool.resolvedByGo())
          .ifPresent(address -> links.add(webLink("Documentation", address)));
    }
    FlowPane row =
        page.kept("links", FlowPane.class, () -> Controls.styled(new FlowPane(12, 2), "fine"));
    Controls.fill(row, links);
    return row;
  }

  private Node webLink(String text, String address) {
    return Desktop.leadingTo(
        address, page.kept("link " + text, Hyperlink.class, () -> Desktop.link(text, address)));
  }
}
