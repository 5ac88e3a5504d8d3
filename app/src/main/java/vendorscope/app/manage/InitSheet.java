package vendorscope.app.manage;

import atlantafx.base.theme.Styles;
import java.util.function.Function;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Sheets;
import vendorscope.app.project.PendingChanges;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.Tool;

/** Asks which manifest to create for a project. */
public final class InitSheet {
  private InitSheet() {}

  /** Makes the choice pending, then runs {@code review}. */
  public static void show(PendingChanges pending, Sheets sheets, Runnable review) {
    CheckBox ranges =
        new CheckBox(
            "In glide.yaml, ask for ranges such as ^1.2.0 where a dependency has semantic tags");
    ranges.setId("ranges");
    ranges.setSelected(true);
    ranges.setWrapText(true);
    Function<Tool, Runnable> create =
        tool ->
            () -> {
              pending.put(new Change.Init(tool, ranges.isSelected()));
              review.run();
            };
    sheets.ask(
        "Create a manifest",
        new VBox(
            10,
            Controls.paragraph(
                "The dependencies come from the project's imports, and their versions from any"
                    + " other tool's files. go.mod is what Go uses today; glide.yaml keeps the"
                    + " project in GOPATH mode."),
            ranges),
        Sheets.cancel(),
        new Sheets.Answer("init-glide", "Create glide.yaml", "plain", create.apply(Tool.GLIDE)),
        new Sheets.Answer(
            "init-modules", "Create go.mod", Styles.ACCENT, create.apply(Tool.MODULES)));
  }
}
