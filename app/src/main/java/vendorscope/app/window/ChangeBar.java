package vendorscope.app.window;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import vendorscope.app.changes.SaveButtons;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Sheets;
import vendorscope.app.findings.FindingsModel;
import vendorscope.app.preview.ComparisonModel;
import vendorscope.app.project.PendingChanges;
import vendorscope.app.project.View;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.plan.ChangeWords;
import vendorscope.internal.project.Words;

/**
 * The bottom bar: what is unsaved, and the buttons that undo it or lead on. Below the Changes view
 * they save it.
 */
final class ChangeBar {
  private final Session session;
  private final Sheets sheets;
  private final PendingChanges pending;
  private final BooleanBinding inChanges;

  /** Whether the Changes view shows the unsaved changes. */
  private final BooleanBinding reviewing;

  ChangeBar(Session session, Sheets sheets) {
    this.session = session;
    this.sheets = sheets;
    pending = session.pending();
    inChanges = session.navigation().view().isEqualTo(View.CHANGES);
    reviewing =
        inChanges.and(
            Bindings.createBooleanBinding(
                () -> pending.any().getValue() && session.preview().comparison().isEmpty(),
                pending.changes(),
                session.preview().view()));
  }

  Node create(Runnable review) {
    FindingsModel findings = session.findings();
    Label count =
        Controls.shownWhen(
            Bindings.createBooleanBinding(
                () -> pending.any().getValue() && !reviewing.get(), pending.changes(), reviewing),
            Controls.rigid(Controls.label("", "strong")));
    count.setId("unsaved");
    count
        .textProperty()
        .bind(pending.changes().map(all -> Words.count(all.size(), "unsaved change") + ":"));
    Label text = Controls.label("");
    text.setId("news");
    pending.changes().addListener((property, old, now) -> session.messages().news().set(""));
    Controls.follow(
        () -> text.setText(words()),
        pending.changes(),
        session.messages().news(),
        session.opened().graph(),
        reviewing,
        session.preview().changes().plan());
    HBox own = Controls.shownWhen(inChanges, Controls.rigid(Controls.row(10)));
    inChanges.addListener((property, old, now) -> fillOnce(own));
    return Controls.styled(
        new HBox(
            count,
            text,
            Controls.spacer(),
            Controls.shownWhen(inChanges.not(), verdict()),
            Controls.progress(session.opened().loading(), session.opened()::stopLoading),
            Controls.progress(session.opened().examining(), session.opened()::stopExamining),
            Controls.progress(session.versions().job(), session.versions().job()::cancel),
            Controls.shownWhen(
                inChanges.not().and(session.preview().job().running()),
                Controls.row(
                    0,
                    Controls.progress(session.preview().job(), session.preview().job()::cancel))),
            Controls.progress(findings.building(), findings.building()::cancel),
            Controls.enabledWhen(
                pending.canUndo(),
                Controls.sign("undo", Feather.CORNER_UP_LEFT, "Undo", pending::undo)),
            Controls.enabledWhen(
                pending.canRedo(),
                Controls.sign("redo", Feather.CORNER_UP_RIGHT, "Redo", pending::redo)),
            Controls.shownWhen(
                inChanges.not(),
                Controls.enabledWhen(
                    findings.building().running().not(),
                    Controls.explained(
                        Controls.button("check-build", "Check build", findings::checkBuild),
                        "Compile the project with its unsaved changes, in a temporary folder"))),
            own,
            Controls.shownWhen(
                reviewing.not(),
                Controls.enabledWhen(
                    pending.any(),
                    Controls.button(
                        "review-and-save", "Review and save…", review, Styles.ACCENT)))),
        "bar",
        "bottom");
  }

  /** Not before they are needed, as they look for git. */
  private void fillOnce(HBox buttons) {
    if (buttons.getChildren().isEmpty()) {
      ComparisonModel compared = session.preview().changes();
      buttons
          .getChildren()
          .addAll(
              SaveButtons.copy(compared),
              Controls.shownWhen(
                  reviewing,
                  SaveButtons.create(session.save(), compared, session.newCommitModel(), sheets)));
    }
  }

  private String words() {
    List<Change> changes = pending.changes().get();
    if (changes.isEmpty()) {
      String news = session.messages().news().get();
      return news.isEmpty() ? "No unsaved changes." : news;
    }
    return reviewing.get()
        ? session.save().writes()
        : changes.stream()
            .map(change -> ChangeWords.describe(change, session.opened().project()))
            .collect(Collectors.joining(";  "));
  }

  private Label verdict() {
    Label verdict = Controls.rigid(Controls.label("", "strong"));
    verdict.setId("verdict");
    Controls.follow(
        () -> {
          Optional<FindingsModel.Verdict> last = session.findings().verdict().get();
          verdict.setText(last.map(FindingsModel.Verdict::text).orElse(""));
          verdict
              .getStyleClass()
              .setAll(
                  "label",
                  "strong",
                  last.map(FindingsModel.Verdict::builds).orElse(true) ? "good" : "problem");
        },
        session.findings().verdict());
    return verdict;
  }
}
