package vendorscope.app.window;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import vendorscope.app.controls.Controls;
import vendorscope.app.project.Sample;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.load.Location;
import vendorscope.internal.project.Tool;

/** Open folder, the recent projects and the samples. */
public final class WelcomeView {
  private static final double WIDTH = 780;

  private WelcomeView() {}

  public static Node create(
      List<Path> recentProjects,
      Image icon,
      Runnable chooseFolder,
      Consumer<Path> openFolder,
      Consumer<Sample> openSample) {
    ImageView logo = new ImageView(icon);
    logo.setFitWidth(64);
    logo.setFitHeight(64);
    Node title =
        Controls.row(
            16,
            logo,
            new VBox(
                2,
                Controls.label("Vendorscope", "large"),
                Controls.label(
                    "See what a Go project depends on, find its duplicates, and pin versions.",
                    "muted")));
    Node open =
        Controls.row(
            12,
            Controls.button("open-folder", "Open folder…", chooseFolder, Styles.ACCENT),
            Controls.label("or drop one on this window", "muted"));
    VBox.setMargin(open, new Insets(18, 0, 8, 0));

    VBox recent = column("RECENT PROJECTS");
    for (Path root : recentProjects.stream().limit(5).toList()) {
      Label place = Controls.path(root.toString(), "muted", "fine");
      String name = String.valueOf(root.getFileName());
      recent.getChildren().add(choice("recent", name, "", place, () -> openFolder.accept(root)));
    }
    if (recent.getChildren().size() == 1) {
      recent
          .getChildren()
          .add(Controls.paragraph("The projects that you open will be listed here.", "muted"));
    }
    VBox samples = column("SAMPLES");
    for (Sample sample : Sample.values()) {
      Label description = Controls.paragraph(sample.description(), "muted", "fine");
      description.setPrefSize(300, 32);
      description.setAlignment(Pos.TOP_LEFT);
      samples
          .getChildren()
          .add(
              choice(
                  "sample-" + sample.title(),
                  sample.title(),
                  sample.tool().toString(),
                  description,
                  () -> openSample.accept(sample)));
    }
    samples
        .getChildren()
        .add(Controls.paragraph("Each opens as a fresh copy, and works offline.", "muted", "fine"));

    VBox page = Controls.styled(new VBox(title, open, new HBox(24, recent, samples)), "welcome");
    page.setMaxSize(WIDTH, Region.USE_PREF_SIZE);
    return new StackPane(page);
  }

  /** The projects in a folder, each as a button. */
  public static Node choices(List<Location> locations, Consumer<Location> chosen) {
    VBox all = new VBox(6);
    for (Location location : locations) {
      all.getChildren()
          .add(
              choice(
                  "location",
                  (location.allModules() ? "All modules of " : "") + location.root().getFileName(),
                  location.tool() == Tool.GB ? "gb or gvt" : location.tool().toString(),
                  Controls.path(location.root().toString(), "muted", "fine"),
                  () -> chosen.accept(location)));
    }
    ScrollPane scroll = new ScrollPane(all);
    scroll.setFitToWidth(true);
    scroll.setMaxHeight(400);
    return scroll;
  }

  private static VBox column(String heading) {
    VBox column = Controls.growing(new VBox(8, Controls.label(heading, "section")));
    column.setPrefWidth(WIDTH / 2);
    return column;
  }

  private static Button choice(String id, String name, String tool, Label detail, Runnable action) {
    HBox heading = Controls.row(8, Controls.label(name, "strong"));
    if (!tool.isEmpty()) {
      heading.getChildren().add(Controls.chip(tool, Tone.GROUP));
    }
    Button button = Controls.button(id, "", action, "choice");
    button.setGraphic(new VBox(3, heading, detail));
    button.setAccessibleText(name + " " + tool + ", " + detail.getText());
    button.setMinWidth(0);
    button.setMaxWidth(Double.MAX_VALUE);
    return button;
  }
}
