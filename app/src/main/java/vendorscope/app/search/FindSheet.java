package vendorscope.app.search;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.FailureView;
import vendorscope.app.controls.Sheets;
import vendorscope.app.jobs.Loadable;
import vendorscope.app.search.SearchIndex.Entry;

/** One field that finds packages, dependencies, files, declarations and actions. */
public final class FindSheet {
  private FindSheet() {}

  /** {@code code} joins the search when it has been read. */
  public static void show(Sheets sheets, SearchIndex finder, @Nullable Loadable<CodeSearch> code) {
    TextField query =
        Controls.field(
            "query",
            code == null
                ? "Find a package or a dependency"
                : "Find a package, a dependency, a file, a declaration or an action");
    ListView<Entry> results =
        Controls.growing(
            Controls.styled(Controls.list("results", "Results", EntryCell::new), "tight"));
    results.setPlaceholder(Controls.label("Nothing matches.", "muted"));
    results.setFocusTraversable(false);
    Runnable choose =
        () ->
            Optional.ofNullable(results.getSelectionModel().getSelectedItem())
                .ifPresent(
                    entry -> {
                      sheets.close();
                      entry.choose().run();
                    });
    Runnable search =
        () -> {
          results.getItems().setAll(finder.find(query.getText()));
          results.getSelectionModel().selectFirst();
          results.scrollTo(0);
        };
    Controls.follow(search, query.textProperty());
    query.setOnAction(event -> choose.run());
    query.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.UP) {
            int next =
                results.getSelectionModel().getSelectedIndex()
                    + (event.getCode() == KeyCode.DOWN ? 1 : -1);
            results
                .getSelectionModel()
                .select(Math.max(0, Math.min(results.getItems().size() - 1, next)));
            results.scrollTo(Math.max(0, next - 8));
            event.consume();
          }
        });
    results.setOnMouseClicked(event -> choose.run());
    HBox foot =
        Controls.row(
            12,
            Controls.label("↑ ↓ to choose, Enter to go, Escape to close", "muted", "fine"),
            Controls.spacer());
    if (code != null) {
      foot.getChildren()
          .addAll(
              Controls.shownWhen(
                  code.job().running(),
                  Controls.label("Reading files and declarations…", "muted", "fine")),
              FailureView.following(code.problem()));
      code.onResult(
          own -> {
            finder.include(own);
            // What the user has moved to stays under the cursor.
            if (results.getSelectionModel().getSelectedIndex() <= 0) {
              search.run();
            }
          });
    }
    VBox sheet = new VBox(query, results, foot);
    sheet.setMaxSize(760, 480);
    sheets.show(sheet, query, () -> code == null || code.job().giveUp());
    sheets.closeOnClickOutside();
  }

  /** It keeps its labels from one keystroke to the next, as new ones are slow to style. */
  private static final class EntryCell extends ListCell<Entry> {
    private final Label kind = Controls.label("", "muted", "fine");
    private final Label name = Controls.path("");
    private final Label detail = Controls.path("", "muted", "fine");
    private final Node row = Controls.row(10, kind, name, Controls.spacer(), detail);

    EntryCell() {
      kind.setMinWidth(76);
      detail.setMaxWidth(320);
      setPrefWidth(0);
      setGraphic(row);
    }

    @Override
    protected void updateItem(Entry entry, boolean empty) {
      super.updateItem(entry, empty);
      row.setVisible(!empty);
      setAccessibleText(empty ? null : entry.name() + ", " + entry.kind());
      if (!empty) {
        kind.setText(entry.kind());
        name.setText(entry.name());
        detail.setText(entry.detail());
      }
    }
  }
}
