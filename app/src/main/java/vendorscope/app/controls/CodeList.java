package vendorscope.app.controls;

import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;

/** Read-only lines of code or of a diff. Only those in sight are laid out. */
public final class CodeList {
  /** A line, and its style class in window.css, or "". */
  public record Line(String text, String style) {}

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
                setText(empty ? null : line.text().replace("\t", "    "));
                setAccessibleText(empty ? null : line.text());
              }
            });
    return list;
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
