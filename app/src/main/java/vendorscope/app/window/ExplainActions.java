package vendorscope.app.window;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import vendorscope.app.common.Documents;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Sheets;
import vendorscope.app.preview.RevisionSheet;
import vendorscope.app.project.View;
import vendorscope.internal.document.Document;
import vendorscope.internal.fact.Glossary;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;

/** The actions that explain a project: to its user, and in files to others. */
record ExplainActions(Session session, Sheets sheets, Function<String, Optional<Path>> newFile) {
  List<Action> exports() {
    return Documents.ALL.stream().map(this::export).toList();
  }

  List<Action> others() {
    return List.of(
        Action.of(
            "File",
            "Compare with a git revision…",
            "",
            () ->
                RevisionSheet.show(
                    session.preview(), sheets, () -> session.navigation().show(View.CHANGES))),
        Action.of("Help", "Glossary", "", this::words));
  }

  private Action export(Document document) {
    return Action.of(
        ProjectActions.EXPORT,
        "Export " + document.title() + "…",
        "",
        () ->
            ProgramSheet.ask(
                document,
                session.opened().graph().get(),
                sheets,
                program -> export(document, program)));
  }

  private void export(Document document, Optional<GoPackage> program) {
    String name =
        program
            .map(each -> "-" + ImportPaths.last(ImportPaths.withoutMajor(each.path())))
            .orElse("");
    newFile
        .apply(name + document.fileEnding())
        .ifPresent(file -> session.newExportModel().export(file, document, program));
  }

  private void words() {
    Glossary glossary =
        new Glossary(session.opened().project(), session.opened().graph().get().duplicates().all());
    sheets.tell(
        "Glossary, with examples from this project",
        new VBox(
            9,
            Arrays.stream(Glossary.Term.values())
                .map(
                    term ->
                        new VBox(
                            Controls.label(term.title(), "strong"),
                            Controls.paragraph(glossary.explain(term, ""))))
                .toArray(Node[]::new)));
  }
}
