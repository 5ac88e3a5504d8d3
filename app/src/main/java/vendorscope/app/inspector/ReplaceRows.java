package vendorscope.app.inspector;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.AdviceView;
import vendorscope.app.controls.Controls;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Replace;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.Dependency;

/** What replaces a module, and the buttons that change that. */
record ReplaceRows(Page page, Dependency dependency, boolean vendored) {

  void write() {
    String name = dependency.name();
    if (dependency.source() == null) {
      page.add(
          button(
              "choose-replacement",
              "Use a local copy or a fork…",
              new Action.ChooseReplacement(name)));
      return;
    }
    VBox callout = Controls.callout(Tone.GROUP, "Replaced by " + dependency.source());
    FlowPane buttons =
        new FlowPane(
            6,
            6,
            button(
                "compare-replaced", "Compare with the original", new Action.CompareReplaced(name)),
            button("drop-replace", "Drop the replace", Replace.drop(name)));
    if (vendored && dependency.version() == null) {
      callout
          .getChildren()
          .add(
              Controls.paragraph(
                  "Edits there reach the build only after Install copies them to vendor/."));
      buttons.getChildren().add(button("install-replaced", "Install", new Change.Install(false)));
    }
    callout.getChildren().add(buttons);
    page.add(callout);
  }

  private static Button button(String id, String text, Advice.Step step) {
    Button button = AdviceView.button(id, text, new Advice(text, step));
    button.getStyleClass().remove(Styles.ACCENT);
    return button;
  }
}
