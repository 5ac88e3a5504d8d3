package vendorscope.app.controls;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.text.Text;

/** Read-only lines of code or of a diff. Only those in sight are laid out. */
public final class CodeList {
  /** A line, and its style class in window.css, or "". With {@code spans}, they are its text. */
  public record Line(String text, String style, List<Span> spans) {
    public Line(String text, String style) {
      this(text, style, List.of());
    }
  }

  /** A piece of a line in a colour of its own. */
  public record Span(String text, String style) {}

  private CodeList() {}

  public static ListView<Line> create(String id, String name) {
    ListView<Line> list = Controls.growing(Controls.styled(new ListView<>(), "code"));
    list.setId(id);
    list.setAccessibleText(name);
    list.setCellFactory(
        owner ->
            new ListCell<>() {
              private String style = "";

              @Override
              protected void updateItem(Line line, boolean empty) {
                super.updateItem(line, empty);
                getStyleClass().remove(style);
                style = empty ? "" : line.style();
                getStyleClass().add(style);
                setText(
                    empty || !line.spans().isEmpty() ? null : line.text().replace("\t", "    "));
                setAccessibleText(empty ? null : line.text());
                setGraphic(empty || line.spans().isEmpty() ? null : coloured(line.spans()));
              }
            });
    return list;
  }

  private static Node coloured(List<Span> spans) {
    HBox row = Controls.row(0);
    for (Span span : spans) {
      Text text = new Text(span.text().replace("\t", "    "));
      row.getChildren().add(Controls.styled(text, "token", span.style()));
    }
    return row;
  }

  /** A line of a unified diff, styled by how it begins. */
  public static Line ofDiff(String text) {
    return new Line(
        text,
        switch (text.isEmpty() ? ' ' : text.charAt(0)) {
          case '+' -> "added";
          case '-' -> "removed";
          case '@', '\\' -> "hunk";
          default -> "";
        });
  }
}
