package vendorscope.app.window;

import atlantafx.base.theme.Styles;
import java.util.HashSet;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import vendorscope.app.parts.Parts;
import vendorscope.app.state.Session;

/** The strips above the graph that say what is wrong with the project's files. */
final class Notices {
  private final Session session;
  private final VBox root = new VBox();
  private final Set<String> dismissed = new HashSet<>();

  Notices(Session session) {
    this.session = session;
    root.setId("notices");
    Parts.follow(
        this::rebuild, session.graph(), session.changedOnDisk(), session.loading().running());
  }

  Node root() {
    return root;
  }

  private void rebuild() {
    root.getChildren().clear();
    if (session.changedOnDisk().get() && !session.loading().running().get()) {
      add(
          "Files of the project have changed on disk. Reloading keeps the view and your unsaved"
              + " changes.",
          Parts.button(
              "reload-changed", "Reload", session::reloadChanged, Styles.ACCENT, Styles.SMALL));
    }
    if (session.project().needsDownload()) {
      Button download =
          Parts.button("download", "Download", session::download, Styles.ACCENT, Styles.SMALL);
      download.setDisable(session.loading().running().get());
      add(
          "Some modules are not in the module cache, so their packages are missing. Download runs"
              + " go mod download.",
          download);
    }
    for (String notice : session.project().notices()) {
      if (!dismissed.contains(notice)) {
        add(
            notice,
            Parts.sign(
                "dismiss",
                "✕",
                "Dismiss",
                () -> {
                  dismissed.add(notice);
                  rebuild();
                },
                Styles.FLAT,
                Styles.SMALL));
      }
    }
  }

  private void add(String text, Node button) {
    root.getChildren()
        .add(Parts.styled(new HBox(Parts.paragraph(text), Parts.spacer(), button), "notice"));
  }
}
