package vendorscope.app.versions;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import vendorscope.app.controls.Controls;
import vendorscope.app.source.EditorMenu;
import vendorscope.app.source.SourceModel;
import vendorscope.app.source.SourcePane;
import vendorscope.internal.project.Project;
import vendorscope.internal.source.names.Use;
import vendorscope.internal.version.ApiHint;

/** A list of lines above a source pane. Choosing a line that names a place shows the code there. */
public final class PlaceList {
  private static final int USES = 20;

  /** A line of the list, which may lead to a place in the code. */
  public record Line(String text, String style, @Nullable Path file, int number) {
    public Line(String text, String style) {
      this(text, style, null, 0);
    }
  }

  private final ListView<Line> lines;
  private final SourceModel source;
  private final VBox root;

  public PlaceList(String id, String name, SourceModel files) {
    source = files.another();
    Region code = new SourcePane(source).root();
    lines =
        Controls.growing(
            Controls.styled(
                Controls.list(
                    id, name, line -> Controls.paragraph(line.text(), line.style()), Line::text),
                "compact"));
    lines
        .getSelectionModel()
        .selectedItemProperty()
        .addListener((property, old, now) -> showChosen());
    lines.sceneProperty().addListener((property, old, now) -> showChosen());
    EditorMenu.on(
        lines,
        () -> {
          Line chosen = lines.getSelectionModel().getSelectedItem();
          return chosen == null || chosen.file() == null
              ? List.of()
              : EditorMenu.items(source, chosen.file(), chosen.number());
        });
    code.setPrefHeight(250);
    root = Controls.growing(new VBox(12, lines, Controls.shownWhen(source.open(), code)));
  }

  /** Each change of an API, with its uses. */
  public static List<Line> of(ApiHint hint, Project project) {
    List<Line> lines = new ArrayList<>();
    if (hint.items().isEmpty()) {
      lines.add(new Line("None.", "muted"));
    }
    for (ApiHint.Item item : hint.items()) {
      lines.add(new Line(item.describe() + item.signatures(), item.sure() ? "problem" : "plain"));
      for (Use use : item.uses().stream().limit(USES).toList()) {
        String place = project.display(use.file()) + ":" + use.line();
        lines.add(new Line("      used at " + place, "place", use.file(), use.line()));
      }
    }
    hint.gaps().forEach(gap -> lines.add(new Line(gap, "muted")));
    return lines;
  }

  public Region root() {
    return root;
  }

  Node list() {
    return lines;
  }

  /** The first place is chosen. */
  public void show(List<Line> all) {
    if (!all.equals(lines.getItems())) {
      source.close();
      lines.getItems().setAll(all);
      all.stream()
          .filter(line -> line.file() != null)
          .findFirst()
          .ifPresent(lines.getSelectionModel()::select);
    }
  }

  /** Out of the window, the file is no longer watched. */
  private void showChosen() {
    Line chosen = lines.getSelectionModel().getSelectedItem();
    if (lines.getScene() == null) {
      source.close();
    } else if (chosen != null && chosen.file() != null) {
      source.showAlone(chosen.file(), chosen.number());
    }
  }
}
