package vendorscope.app.commit;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.AdviceView;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.FailureView;
import vendorscope.app.controls.Sheets;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.history.Committer;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;
import vendorscope.internal.save.SavePlan;

/** The commit's message, what else the user should know, and the button that saves and commits. */
public final class CommitSheet {
  private CommitSheet() {}

  /** {@code proposed} is the message to start from, and {@code save} has to save this plan. */
  public static void show(
      Sheets sheets, CommitModel model, SavePlan plan, String proposed, CommitModel.Save save) {
    model.begin(plan, proposed);
    ObservableValue<Boolean> saved =
        model
            .step()
            .map(step -> step == CommitModel.Step.SAVED || step == CommitModel.Step.COMMITTING);
    ObservableValue<Boolean> idle =
        model
            .step()
            .map(step -> step != CommitModel.Step.SAVING && step != CommitModel.Step.COMMITTING);

    TextArea message =
        Controls.growing(Controls.styled(new TextArea(model.message().get()), "mono"));
    message.setId("commit-message");
    message.setAccessibleText("Commit message");
    message.setPrefRowCount(16);
    message.setMinHeight(90);
    message.editableProperty().bind(idle);
    message.textProperty().addListener((property, old, now) -> model.message().set(now));

    Button commit =
        Controls.enabledWhen(
            model.canCommit(),
            Controls.button(
                "commit",
                "",
                () -> model.proceed(save, result -> end(sheets, result)),
                Styles.ACCENT));
    commit.textProperty().bind(saved.map(done -> done ? "Commit" : "Save and commit"));
    Button cancel = Controls.enabledWhen(idle, Controls.button("cancel", "", sheets::close));
    cancel.textProperty().bind(saved.map(done -> done ? "Close" : "Cancel"));
    message.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ENTER && event.isShortcutDown()) {
            commit.fire();
            event.consume();
          }
        });

    Label scope = Controls.paragraph("", "muted", "fine");
    scope
        .textProperty()
        .bind(model.outlook().map(known -> known.map(CommitSheet::scope).orElse("")));
    VBox sheet =
        new VBox(
            Controls.label("Save and commit", "heading"),
            message,
            remarks(model),
            Controls.progress(
                model.job(),
                () -> {
                  model.cancel();
                  if (!saved.getValue()) {
                    sheets.close();
                  }
                }),
            Controls.row(8, scope, Controls.spacer(), cancel, commit));
    sheet.setId("commit-sheet");
    sheet.setMaxSize(760, Region.USE_PREF_SIZE);
    sheets.show(sheet, message, model::dismiss);
  }

  /** The failure, or else the warnings. A hook may print pages, so they scroll. */
  private static Node remarks(CommitModel model) {
    VBox parts = new VBox(8);
    ObservableValue<List<Node>> content =
        Bindings.createObjectBinding(() -> parts(model), model.problem(), model.outlook());
    ScrollPane scroll = Controls.scrolling("About this commit", parts);
    scroll.prefHeightProperty().bind(Bindings.min(170, parts.heightProperty().add(2)));
    scroll.minHeightProperty().bind(scroll.prefHeightProperty());
    Controls.follow(() -> parts.getChildren().setAll(content.getValue()), content);
    return Controls.shownWhen(content.map(nodes -> !nodes.isEmpty()), scroll);
  }

  private static List<Node> parts(CommitModel model) {
    Optional<Throwable> failure = model.problem().get();
    if (failure.isPresent()) {
      String heading =
          model.outlook().get().isPresent()
              ? "Saved, but not committed"
              : "No commit can be made, and nothing has been saved";
      return List.of(Controls.callout(Tone.MISSING, heading, FailureView.of(failure.get())));
    }
    List<Note> warnings = model.outlook().get().map(Committer.Outlook::warnings).orElse(List.of());
    return warnings.isEmpty() ? List.of() : List.of(warnings(warnings));
  }

  private static Node warnings(List<Note> notes) {
    return Controls.callout(
        Tone.WARNING, "", notes.stream().map(AdviceView::of).toArray(Node[]::new));
  }

  private static String scope(Committer.Outlook outlook) {
    return "Commits only the "
        + Words.count(outlook.files(), "file")
        + " of this save"
        + (outlook.branch().isEmpty() ? "" : ", on " + outlook.branch())
        + ". Git's hooks run, and nothing is pushed.";
  }

  private static void end(Sheets sheets, Optional<Committer.Result> result) {
    sheets.close();
    if (result.isPresent() && !result.get().warnings().isEmpty()) {
      sheets.tell("Saved and committed", warnings(result.get().warnings()));
    }
  }
}
