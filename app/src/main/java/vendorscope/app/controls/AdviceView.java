package vendorscope.app.controls;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.stage.PopupWindow;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.save.Note;

/**
 * Text with its advice as buttons. They find who carries it out among the nodes above them, so any
 * view can show advice.
 */
public final class AdviceView {

  /** Knows the open project. */
  public interface Adviser {
    /** The words on the button. */
    String label(Advice.Step step);

    void follow(Advice advice);
  }

  private record Staging(Consumer<List<Change>> stage) {}

  private AdviceView() {}

  public static VBox of(Note note, String... styles) {
    VBox box = new VBox(6);
    if (!note.text().isEmpty()) {
      box.getChildren().add(Controls.paragraph(note.text(), styles));
    }
    note.advice().forEach(advice -> box.getChildren().add(of(advice)));
    return box;
  }

  /** Its lead and its button. What takes a save of its own is named, but cannot be chosen. */
  public static Node of(Advice advice) {
    Button button = button(advice);
    button.setDisable(advice.flags().contains(Advice.Flag.SEPARATELY));
    FlowPane line = new FlowPane(8, 4);
    Label lead = Controls.paragraph(advice.lead() + ":");
    lead.maxWidthProperty().bind(line.widthProperty());
    button.maxWidthProperty().bind(line.widthProperty());
    line.setMinWidth(0);
    line.getChildren().addAll(lead, button);
    return line;
  }

  private static Button button(Advice advice) {
    Button button = button("advice", "", advice);
    button.setMinWidth(0);
    button
        .sceneProperty()
        .addListener(
            (property, old, scene) -> {
              if (scene != null) {
                above(button, Adviser.class)
                    .ifPresent(adviser -> button.setText(adviser.label(advice.step())));
              }
            });
    return button;
  }

  /** The same with words of the caller's. */
  public static Button button(String id, String text, Advice advice) {
    Button button = Controls.button(id, text, () -> {}, Styles.SMALL, Styles.ACCENT);
    button.setOnAction(event -> follow(button, advice));
    return button;
  }

  /** Makes an adviser serve all that is below a node, and the popups of its window. */
  public static void serve(Node root, Adviser adviser) {
    root.getProperties().put(Adviser.class, adviser);
  }

  /** Hands over the changes that are chosen below a node, so that its sheet can stay open. */
  public static void stageWith(Node root, Consumer<List<Change>> stage) {
    root.getProperties().put(Staging.class, new Staging(stage));
  }

  /** Carries out advice that was chosen at a node. */
  static void follow(Node button, Advice advice) {
    List<Change> changes = changesOf(advice.step());
    Optional<Staging> staging = above(button, Staging.class).filter(found -> !changes.isEmpty());
    if (staging.isPresent()) {
      staging.get().stage().accept(changes);
    } else {
      above(button, Adviser.class).orElseThrow().follow(advice);
    }
  }

  /** None for a step that is not made of changes. */
  public static List<Change> changesOf(Advice.Step step) {
    if (step instanceof Action.Together together) {
      return together.changes().stream().map(Change.class::cast).toList();
    }
    return step instanceof Change change ? List.of(change) : List.of();
  }

  private static <T> Optional<T> above(Node start, Class<T> kind) {
    for (Node node = start; node != null; node = node.getParent()) {
      if (node.hasProperties() && node.getProperties().containsKey(kind)) {
        return Optional.of(kind.cast(node.getProperties().get(kind)));
      }
    }
    return start.getScene().getWindow() instanceof PopupWindow popup
            && popup.getOwnerWindow() != null
        ? above(popup.getOwnerWindow().getScene().getRoot(), kind)
        : Optional.empty();
  }
}
