package vendorscope.app.window;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import vendorscope.app.common.ErrorLog;
import vendorscope.app.controls.AdviceView;
import vendorscope.app.controls.Controls;
import vendorscope.internal.change.Batch;
import vendorscope.internal.save.Note;

/** The strips above the views that say what is wrong with the project's files. */
final class Notices {
  private static final double BATCH_HEIGHT = 68;

  private final Session session;
  private final VBox root = new VBox();
  private final Set<String> dismissed = new HashSet<>();

  Notices(Session session) {
    this.session = session;
    root.setId("notices");
    Controls.follow(
        this::rebuild,
        session.opened().graph(),
        session.opened().changedOnDisk(),
        session.opened().unwatched(),
        session.opened().loading().running(),
        session.pending().batch());
  }

  Node root() {
    return root;
  }

  private void rebuild() {
    root.getChildren().clear();
    if (session.opened().changedOnDisk().get() && !session.opened().loading().running().get()) {
      add(
          "Files of the project have changed on disk. Reloading keeps the view and your unsaved"
              + " changes.",
          Controls.button(
              "reload-changed",
              "Reload",
              session.opened()::reloadChanged,
              Styles.ACCENT,
              Styles.SMALL));
    }
    if (session.opened().project().needsDownload()) {
      Button download =
          Controls.button(
              "download", "Download", session.opened()::download, Styles.ACCENT, Styles.SMALL);
      download.setDisable(session.opened().loading().running().get());
      add(
          "The code of some modules is not downloaded yet, so what they import is not shown."
              + " Download runs go mod download.",
          download);
    }
    Batch batch = session.pending().batch().get();
    batch.report().ifPresent(report -> addBatch(report, batch.failures()));
    for (String notice : notices()) {
      if (!dismissed.contains(notice)) {
        add(
            notice,
            dismiss(
                () -> {
                  dismissed.add(notice);
                  rebuild();
                }));
      }
    }
  }

  private List<String> notices() {
    List<String> notices = new ArrayList<>(session.opened().project().notices());
    session.opened().graph().get().shipping().warning().ifPresent(notices::add);
    Optional<Throwable> unwatched = session.opened().unwatched().get();
    if (unwatched.isPresent()) {
      notices.add(
          "Changes on disk may go unnoticed, so use File > Reload after editing. The project cannot"
              + " be watched: "
              + ErrorLog.words(unwatched.get()));
    }
    return notices;
  }

  private void addBatch(Note report, List<Note> failures) {
    VBox lines = new VBox(2, Controls.paragraph(report.heading(), "strong"));
    lines.getChildren().add(Controls.paragraph(String.join(";  ", report.items()), "fine"));
    failures.forEach(failure -> lines.getChildren().add(AdviceView.of(failure, "problem")));
    ScrollPane scroll = Controls.scrolling("What was left out", lines);
    scroll.setId("batch");
    scroll.prefViewportHeightProperty().bind(Bindings.min(BATCH_HEIGHT, lines.heightProperty()));
    scroll.setMinHeight(Region.USE_PREF_SIZE);
    root.getChildren().add(strip(scroll, dismiss(() -> session.pending().report(Batch.NONE))));
  }

  private static Node dismiss(Runnable action) {
    return Controls.sign("dismiss", Feather.X, "Dismiss", action, Styles.FLAT, Styles.SMALL);
  }

  private void add(String text, Node button) {
    root.getChildren().add(strip(text, button));
  }

  static Node strip(String text, Node... buttons) {
    return strip(Controls.growing(new HBox(Controls.paragraph(text))), buttons);
  }

  private static Node strip(Node text, Node... buttons) {
    HBox strip = Controls.styled(new HBox(text), "notice");
    strip.getChildren().addAll(buttons);
    return strip;
  }
}
