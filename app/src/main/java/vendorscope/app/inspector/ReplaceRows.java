package vendorscope.app.inspector;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.AdviceView;
import vendorscope.app.controls.Controls;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Replace;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;

/** What replaces a module, and the buttons that change that. */
record ReplaceRows(Page page, Project project, Subject subject) {

  /** The button for a module that nothing replaces. */
  void offer() {
    module()
        .filter(each -> each.source() == null && each.version() != null)
        .ifPresent(
            each ->
                page.add(
                    button(
                        "choose-replacement",
                        "Use a local copy or a fork…",
                        new Action.ChooseReplacement(each.name()))));
  }

  /** The box for one that is replaced. */
  void replacement() {
    module().filter(each -> each.source() != null).ifPresent(this::write);
  }

  private Optional<Dependency> module() {
    return project
        .dependency(subject.owner())
        .filter(each -> !subject.own() && project.tool().resolvedByGo());
  }

  private void write(Dependency dependency) {
    String name = dependency.name();
    boolean vendored = subject.packages().stream().anyMatch(each -> each.origin() == Origin.VENDOR);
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
