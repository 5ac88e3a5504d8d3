package vendorscope.app.size;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.FailureView;
import vendorscope.app.controls.SearchSheet;
import vendorscope.app.controls.Sheets;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Loadable;
import vendorscope.internal.project.Words;
import vendorscope.internal.size.Sizes;
import vendorscope.internal.size.TagSaving;

/** Lists the build tags that would drop dependencies, and builds with one on request. */
final class TagsSheet {
  private TagsSheet() {}

  static void show(TagsModel model, Sheets sheets) {
    Loadable<List<TagSaving>> found = model.find();
    String name = model.graph().ownCode().name(model.program());
    VBox rows = new VBox(12);
    List<JobSlot> builds = new ArrayList<>();
    rows.sceneProperty()
        .addListener(
            (property, old, scene) -> {
              if (scene == null) {
                builds.forEach(JobSlot::cancel);
              }
            });
    SearchSheet.show(
        sheets, "build-tags", "Build tags that would drop dependencies from " + name, found, rows);
    found.onResult(
        savings -> {
          savings.forEach(saving -> rows.getChildren().add(row(model, saving, builds)));
          rows.getChildren()
              .add(
                  Controls.paragraph(
                      savings.isEmpty()
                          ? "No single tag drops a dependency on "
                              + model.graph().project().target().describe()
                              + "."
                          : "A tag also leaves out what that code does. Read its authors' notes"
                              + " before you use it.",
                      "muted"));
        });
  }

  private static VBox row(TagsModel model, TagSaving saving, List<JobSlot> builds) {
    HBox head = Controls.row(10, Controls.label(saving.tag(), "strong"));
    VBox row = new VBox(3, head, Controls.paragraph(Words.capitalised(saving.describe()) + "."));
    Button measure = Controls.button("measure-tag", "Build and measure", () -> {}, Styles.SMALL);
    measure.setOnAction(
        event -> {
          Loadable<TagsModel.Measured> measured = model.measure(saving);
          builds.add(measured.job());
          measure.visibleProperty().bind(measured.job().running().not());
          measure.managedProperty().bind(measure.visibleProperty());
          row.getChildren().remove(2, row.getChildren().size());
          row.getChildren()
              .addAll(
                  Controls.progress(measured.job(), measured.job()::cancel),
                  FailureView.following(measured.problem()));
          measured.onResult(
              sizes ->
                  head.getChildren()
                      .set(
                          1,
                          Controls.label(
                              "From "
                                  + Sizes.Unit.BYTES.describe(sizes.without())
                                  + " to "
                                  + Sizes.Unit.BYTES.describe(sizes.with()))));
        });
    head.getChildren().add(measure);
    return row;
  }
}
