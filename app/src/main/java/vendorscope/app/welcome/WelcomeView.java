package vendorscope.app.welcome;

import atlantafx.base.theme.Styles;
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
import vendorscope.app.parts.Parts;
import vendorscope.app.state.Sample;
import vendorscope.app.state.Shell;
import vendorscope.internal.load.Location;
import vendorscope.internal.view.layout.Card;

/** Open folder, the recent projects and the samples. */
public final class WelcomeView {
  private static final double WIDTH = 780;

  private WelcomeView() {}

  public static Node create(Shell shell, Image icon, Runnable chooseFolder) {
    ImageView logo = new ImageView(icon);
    logo.setFitWidth(64);
    logo.setFitHeight(64);
    Node title =
        Parts.row(
            16,
            logo,
            new VBox(
                2,
                Parts.label("Vendorscope", "large"),
                Parts.label(
                    "See what a Go project depends on, find its duplicates, and pin versions.",
                    "muted")));
    Node open =
        Parts.row(
            12,
            Parts.button("open-folder", "Open folder…", chooseFolder, Styles.ACCENT),
            Parts.label("or drop one on this window", "muted"));
    VBox.setMargin(open, new Insets(18, 0, 8, 0));

    VBox recent = column("RECENT PROJECTS");
    shell.settings().recent().stream()
        .limit(5)
        .forEach(
            root ->
                recent
                    .getChildren()
                    .add(
                        choice(
                            "recent",
                            String.valueOf(root.getFileName()),
                            "",
                            Parts.path(root.toString(), "muted", "fine"),
                            () -> shell.open(root, null))));
    if (recent.getChildren().size() == 1) {
      recent
          .getChildren()
          .add(Parts.paragraph("The projects that you open will be listed here.", "muted"));
    }
    VBox samples = column("SAMPLES");
    for (Sample sample : Sample.values()) {
      Label description = Parts.paragraph(sample.description(), "muted", "fine");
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
                  () -> shell.open(sample)));
    }
    samples
        .getChildren()
        .add(Parts.paragraph("Each opens as a fresh copy, and works offline.", "muted", "fine"));

    VBox page = Parts.styled(new VBox(title, open, new HBox(24, recent, samples)), "welcome");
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
                  String.valueOf(location.root().getFileName()),
                  location.tool().toString(),
                  Parts.path(location.root().toString(), "muted", "fine"),
                  () -> chosen.accept(location)));
    }
    ScrollPane scroll = new ScrollPane(all);
    scroll.setFitToWidth(true);
    scroll.setMaxHeight(400);
    return scroll;
  }

  private static VBox column(String heading) {
    VBox column = Parts.growing(new VBox(8, Parts.label(heading, "section")));
    column.setPrefWidth(WIDTH / 2);
    return column;
  }

  private static Button choice(String id, String name, String tool, Label detail, Runnable action) {
    HBox heading = Parts.row(8, Parts.label(name, "strong"));
    if (!tool.isEmpty()) {
      heading.getChildren().add(Parts.chip(tool, Card.Tone.GROUP));
    }
    Button button = Parts.button(id, "", action, "choice");
    button.setGraphic(new VBox(3, heading, detail));
    button.setAccessibleText(name + " " + tool + ", " + detail.getText());
    button.setMinWidth(0);
    button.setMaxWidth(Double.MAX_VALUE);
    return button;
  }
}
