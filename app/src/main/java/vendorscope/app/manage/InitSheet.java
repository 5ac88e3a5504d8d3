package vendorscope.app.manage;

import atlantafx.base.theme.Styles;
import java.util.function.Function;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import vendorscope.app.parts.Parts;
import vendorscope.app.parts.Sheets;
import vendorscope.app.state.Session;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.Tool;

/** Asks which manifest to create for a project. */
public final class InitSheet {
  private InitSheet() {}

  /** Makes the choice pending, then runs {@code review}. */
  public static void show(Session session, Sheets sheets, Runnable review) {
    CheckBox ranges =
        new CheckBox(
            "In glide.yaml, ask for ranges such as ^1.2.0 where a dependency has semantic tags");
    ranges.setId("ranges");
    ranges.setSelected(true);
    ranges.setWrapText(true);
    Function<Tool, Runnable> create =
        tool ->
            () -> {
              session.pending().put(new Change.Init(tool, ranges.isSelected()));
              review.run();
            };
    sheets.ask(
        "Create a manifest",
        new VBox(
            10,
            Parts.paragraph(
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
