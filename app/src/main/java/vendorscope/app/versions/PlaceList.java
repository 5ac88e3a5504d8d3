package vendorscope.app.versions;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import vendorscope.app.controls.Controls;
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
  private final ListView<?> code;
  private final VBox root;

  public PlaceList(String id, String name, SourceModel files) {
    SourcePane source = new SourcePane(files);
    code = source.root();
    lines =
        Controls.growing(
            Controls.styled(
                Controls.list(
                    id, name, line -> Controls.paragraph(line.text(), line.style()), Line::text),
                "compact"));
    lines
        .getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, old, now) -> {
              if (now != null && now.file() != null) {
                source.show(now.file(), now.number());
              }
            });
    code.setPrefHeight(220);
    code.setMinHeight(120);
    root =
        Controls.growing(
            new VBox(12, lines, Controls.shownWhen(Bindings.isNotEmpty(code.getItems()), code)));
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
      code.getItems().clear();
      lines.getItems().setAll(all);
      all.stream()
          .filter(line -> line.file() != null)
          .findFirst()
          .ifPresent(lines.getSelectionModel()::select);
    }
  }
}
