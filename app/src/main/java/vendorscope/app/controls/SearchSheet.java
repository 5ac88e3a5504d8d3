package vendorscope.app.controls;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Loadable;

/** A sheet that shows a long search at work, and then its result. Closing it cancels the search. */
public final class SearchSheet {
  private SearchSheet() {}

  /** The caller fills {@code rows} when the result has come. */
  public static void show(Sheets sheets, String id, String title, Loadable<?> search, Node rows) {
    JobSlot job = search.job();
    ScrollPane scroll = Controls.growing(new ScrollPane(rows));
    scroll.setFitToWidth(true);
    Button close = Controls.button("close", "", sheets::close);
    close.textProperty().bind(job.running().map(running -> running ? "Cancel" : "Close"));
    VBox sheet =
        new VBox(
            Controls.label(title, "heading"),
            Controls.progress(job),
            FailureView.following(search.problem()),
            scroll,
            Controls.row(8, Controls.spacer(), close));
    sheet.setId(id);
    scroll.setMaxHeight(440);
    // By itself it would allow one line for each paragraph.
    scroll
        .prefViewportHeightProperty()
        .bind(rows.layoutBoundsProperty().map(bounds -> bounds.getHeight() + 2));
    sheet.setMaxSize(860, Region.USE_PREF_SIZE);
    sheets.show(sheet, close, job::giveUp);
  }
}
