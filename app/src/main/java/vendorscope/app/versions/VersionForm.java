package vendorscope.app.versions;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Sheets;
import vendorscope.app.controls.Typing;
import vendorscope.app.source.SourceModel;
import vendorscope.internal.change.Typed;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Tool;
import vendorscope.internal.project.Versions;

/** The fields that give the selected dependency another version, a pin and a reason. */
final class VersionForm {
  private static final String BY_COMMENT =
      "A pin is a comment in go.mod. Updates here leave the version alone, and check fails if"
          + " anything else moves it.";
  private static final String BY_REPLACE =
      "A replace overrides what other modules require. It stops go install module@version from"
          + " working, and importers ignore it.";
  private static final String IN_MANIFEST =
      "Use sets a version now. Pin also holds it through updates.";

  private final PinChanges changes;
  private final TextField version =
      Controls.growing(Controls.field("version", "Version, tag or commit"));
  private final TextField reason = Controls.field("reason", "Reason to pin");
  private final Typing typing;
  private final Button use;
  private final Button pin;
  private final CheckBox force = Controls.styled(new CheckBox("Force with a replace"), "fine");
  private final Label meaning = Controls.paragraph("", "muted", "small-print");
  private final Hyperlink impact;
  private final VBox root;
  private @Nullable Dependency dependency;

  VersionForm(PinModel model, SourceModel source, Sheets sheets, Runnable close) {
    changes = model.changes();
    version.textProperty().bindBidirectional(model.version());
    version.setPrefWidth(100);
    typing = Typing.keep(reason, () -> model.giveReason(reason.getText()));
    use = Controls.button("use", "Use", () -> model.use(close), Styles.SMALL, Styles.ACCENT);
    pin = Controls.button("pin-version", "Pin", () -> model.pin(this::askReason), Styles.SMALL);
    version.setOnAction(event -> use.fire());
    reason.setOnAction(event -> close.run());
    List.of(version, reason).forEach(field -> field.getStyleClass().add(Styles.SMALL));
    force.setId("force");
    force.setOnAction(event -> changes.force(shown().name(), force.isSelected()));

    impact =
        Controls.styled(
            Controls.link("", () -> ImpactSheet.show(model.impact(shown()), source, sheets)),
            "fine");
    impact.setId("show-impact");
    impact.setAccessibleText("What would this version do?");
    Hyperlink diff =
        Controls.styled(
            Controls.link(
                "Source and changelog",
                () -> ImpactSheet.showSource(model.impact(shown()), source, sheets)),
            "fine");
    diff.setId("show-source-diff");

    List.of(pin, force).forEach(each -> each.managedProperty().bind(each.visibleProperty()));
    root =
        new VBox(
            6,
            Controls.shownWhen(
                impact.textProperty().isNotEmpty(), new FlowPane(12, 0, impact, diff)),
            Controls.row(
                6,
                version,
                use,
                pin,
                Controls.sign(
                    "close-form", Feather.X, "Close the form", close, Styles.SMALL, Styles.FLAT)),
            reason,
            force,
            meaning);
    root.addEventHandler(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            close.run();
            event.consume();
          }
        });
    model.version().addListener((property, old, now) -> update());
  }

  Node root() {
    return root;
  }

  void askVersion() {
    version.requestFocus();
  }

  void askReason() {
    reason.requestFocus();
  }

  /** Keeps a reason that is still being typed. */
  void flush() {
    typing.flush();
  }

  void show(Dependency next) {
    if (dependency == null || !dependency.name().equals(next.name()) || !reason.isFocused()) {
      reason.setText(changes.reason(next.name()));
    }
    dependency = next;
    update();
  }

  private Dependency shown() {
    return requireNonNull(dependency);
  }

  private void update() {
    if (dependency == null) {
      return;
    }
    Tool tool = changes.opened().project().tool();
    String typed = version.getText().strip();
    String current =
        tool.usesOwnVersion(dependency) ? dependency.shortVersion() : dependency.constraint();
    boolean pinned = changes.pinned(dependency.name());
    impact.setText(
        Typed.single(typed) && !typed.equals(current)
            ? "What would " + Versions.shorten(typed) + " do?"
            : "");
    use.setText(pinned ? "Move the pin" : "Use");
    use.setDisable(typed.isEmpty());
    pin.setVisible(!pinned);
    force.setVisible(pinned && tool.resolvedByGo());
    force.setSelected(changes.forced(dependency.name()));
    meaning.setText(
        !tool.resolvedByGo() ? IN_MANIFEST : force.isSelected() ? BY_REPLACE : BY_COMMENT);
  }
}
