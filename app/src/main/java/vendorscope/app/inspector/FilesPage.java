package vendorscope.app.inspector;

import static vendorscope.app.inspector.Rows.heading;
import static vendorscope.app.inspector.Rows.list;
import static vendorscope.app.inspector.Rows.note;

import java.util.Comparator;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import vendorscope.app.controls.Controls;
import vendorscope.app.source.EditorMenu;
import vendorscope.app.source.SourceModel;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.names.Contents;
import vendorscope.internal.source.names.Definition;
import vendorscope.internal.source.names.SourceText;

/** The Files tab: a package's files and exported names, or the packages to choose from. */
record FilesPage(Page page, InspectorModel model, SourceModel source) {
  private static final int FIRST_FILES = 8;

  void write(Subject subject) {
    List<GoPackage> readable =
        subject.packages().stream()
            .filter(each -> !each.files().isEmpty())
            .sorted(Comparator.comparing(GoPackage::path))
            .toList();
    if (readable.isEmpty()) {
      page.text(
          subject.packages().isEmpty()
              ? "This build uses none of its packages."
              : "No file of it was found for this build.",
          "muted");
    } else if (readable.size() == 1) {
      GoPackage only = readable.get(0);
      if (!only.path().equals(subject.name())) {
        page.add(link(only));
      }
      page.later(model.contents(subject, only), this::contents);
    } else {
      page.add(heading(Words.count(readable.size(), "package") + " in this build"));
      page.add(
          list(
              readable,
              Page.LISTED,
              each -> Rows.row(link(each), Words.count(each.files().size(), "file"))));
    }
  }

  private Node link(GoPackage each) {
    Hyperlink link = page.link(Labels.within(each.copy().name(), each.path()), Subject.of(each));
    return EditorMenu.on(link, source, SourceText.firstFile(each).orElseThrow(), 1);
  }

  private List<Node> contents(Contents found) {
    return List.of(
        heading(Words.count(found.files().size(), "file")),
        list(
            found.files(),
            FIRST_FILES,
            file -> EditorMenu.link(String.valueOf(file.getFileName()), source, file, 1)),
        heading(Words.count(found.exported().size(), "exported name")),
        found.exported().isEmpty()
            ? note("It exports nothing.")
            : list(found.exported(), Page.LISTED, this::name));
  }

  private Node name(Definition declared) {
    Label kind = Controls.label(declared.kind().word(), "muted");
    kind.setMinWidth(36);
    return Controls.row(
        4, kind, EditorMenu.link(declared.fullName(), source, List.of(Site.of(declared)), 0));
  }
}
