package vendorscope.app.window;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import vendorscope.app.common.Documents;
import vendorscope.app.parts.Parts;
import vendorscope.app.parts.Sheets;
import vendorscope.app.state.JobSlot;
import vendorscope.app.state.Outlook;
import vendorscope.app.state.Session;
import vendorscope.internal.fact.Glossary;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.history.Comparison;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.view.report.LicenceTable;

/** The actions that explain a project: to its user, and in files to others. */
record ExplainActions(Session session, Sheets sheets, Function<String, Optional<Path>> newFile) {
  List<Action> exports() {
    return List.of(
        export(
            "Export a report (HTML)…",
            ".html",
            (graph, progress) -> Documents.report(graph, session.environment(), progress)),
        export(
            "Export licences as CSV…",
            "-licences.csv",
            (graph, progress) -> LicenceTable.of(graph.project(), session.environment()).csv()),
        export(
            "Export licences as Markdown…",
            "-licences.md",
            (graph, progress) ->
                LicenceTable.of(graph.project(), session.environment()).markdown()));
  }

  List<Action> others() {
    return List.of(
        Action.of("View", "Compare with a git revision…", "", this::compare),
        Action.of("Help", "Words: manifest, lock, pin…", "", this::words));
  }

  private Action export(
      String name, String ending, BiFunction<ImportGraph, Progress, String> text) {
    return Action.of(
        "File",
        name,
        "",
        () ->
            newFile
                .apply(ending)
                .ifPresent(
                    file -> {
                      ImportGraph graph = session.graph().get();
                      session.news().set("Writing " + file + "…");
                      session
                          .slot()
                          .start(
                              "Exporting",
                              progress -> Documents.write(file, text.apply(graph, progress)),
                              written -> session.news().set("Exported " + written + "."),
                              why -> {
                                session.news().set("");
                                session.error().set(why);
                              });
                    }));
  }

  private void compare() {
    TextField revision = Parts.field("revision", "main, v1.4.0, HEAD~3");
    StringProperty problem = new SimpleStringProperty("");
    JobSlot job = session.slot();
    Project project = session.project();
    Button compare =
        Parts.button(
            "start-comparing",
            "Compare",
            () -> {
              String typed = revision.getText().strip();
              problem.set("");
              job.start(
                  "Reading " + typed,
                  progress ->
                      Outlook.View.of(
                          Comparison.with(typed, project, session.environment(), progress)),
                  view -> {
                    sheets.close();
                    session.outlook().compare(view);
                  },
                  problem::set);
            },
            Styles.ACCENT);
    compare.setDefaultButton(true);
    VBox sheet =
        new VBox(
            Parts.label("Compare with a git revision", "heading"),
            Parts.paragraph(
                "The graph will mark what has been added, removed and moved since then. To see only"
                    + " what this branch changed, put three dots after the branch that it left:"
                    + " main...",
                "muted"),
            revision,
            Parts.problem(problem),
            Parts.progress(job, job::cancel),
            Parts.row(
                8,
                Parts.spacer(),
                Parts.button("cancel", "Cancel", sheets::close),
                Parts.enabledWhen(revision.textProperty().map(text -> !text.isBlank()), compare)));
    sheet.setMaxSize(560, Region.USE_PREF_SIZE);
    sheets.show(sheet, revision, job::giveUp);
  }

  private void words() {
    Glossary glossary = new Glossary(session.project(), session.graph().get().duplicates().all());
    sheets.tell(
        "Words, with this project's examples",
        new VBox(
            9,
            Arrays.stream(Glossary.Term.values())
                .map(
                    term ->
                        new VBox(
                            Parts.label(term.title(), "strong"),
                            Parts.paragraph(glossary.explain(term, ""))))
                .toArray(Node[]::new)));
  }
}
