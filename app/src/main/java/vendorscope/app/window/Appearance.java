package vendorscope.app.window;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.HashMap;
import java.util.Map;
import javafx.animation.PauseTransition;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Fonts;
import vendorscope.app.project.Settings;
import vendorscope.internal.view.paint.Palette;

/** Applies the theme, and remembers the window's size between runs. */
final class Appearance {
  private static final double LEAST_WIDTH = 1000;
  private static final double LEAST_HEIGHT = 560;

  /** The dark theme's -color-bg-default. */
  private static final Color DARK_BACKGROUND = Color.web("#0d1117");

  private final Stage stage;
  private final Settings settings;
  private final ThemeModel theme;
  private final ReadOnlyBooleanProperty dark;
  private final ObservableValue<Palette> palette;

  Appearance(Stage stage, Settings settings, ThemeModel theme) {
    this.stage = stage;
    this.settings = settings;
    this.theme = theme;
    dark = theme.dark();
    palette = dark.map(on -> on ? Palette.DARK : Palette.LIGHT);
    Fonts.load();
    // Before any control exists, or JavaFX would load its own theme first.
    Controls.follow(
        () ->
            Application.setUserAgentStylesheet(
                (dark.get() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()),
        dark);
  }

  ObservableValue<Palette> palette() {
    return palette;
  }

  Dimension2D size() {
    return new Dimension2D(stage.getWidth(), stage.getHeight());
  }

  void show(Parent root) {
    Rectangle2D screen = Screen.getPrimary().getVisualBounds();
    // Each frame starts from the scene's fill, so the theme's background would be painted twice.
    Scene scene = new Scene(Controls.styled(root, "unfilled"));
    double width =
        Math.min(screen.getWidth(), Math.max(LEAST_WIDTH, settings.number("window.width", 1440)));
    double height =
        Math.min(screen.getHeight(), Math.max(LEAST_HEIGHT, settings.number("window.height", 900)));
    Runnable resize =
        () -> {
          stage.setWidth(width);
          stage.setHeight(height);
        };
    resize.run();
    scene
        .getStylesheets()
        .add(
            requireNonNull(Appearance.class.getResource("/vendorscope/window.css"))
                .toExternalForm());
    Controls.follow(
        () -> {
          scene.setFill(dark.get() ? DARK_BACKGROUND : Color.WHITE);
          root.getStyleClass().remove("dark");
          if (dark.get()) {
            root.getStyleClass().add("dark");
          }
        },
        dark);
    stage.setScene(scene);

    if (settings.get("window.maximized").orElse("").equals("true")) {
      stage.setMaximized(true);
    }
    stage.show();
    theme.refresh();
    // The user comes back from the system's settings, or after dusk.
    stage
        .focusedProperty()
        .addListener(
            (property, old, focused) -> {
              if (focused) {
                theme.refresh();
              }
            });
    // Under some window managers a new window falls back to GTK's tiny default as it gets its
    // frame.
    Controls.follow(
        () -> {
          if (stage.getMinWidth() == 0 && stage.getWidth() < width / 3) {
            Platform.runLater(resize);
          }
        },
        stage.widthProperty());
    PauseTransition appeared = new PauseTransition(Duration.seconds(3));
    appeared.setOnFinished(
        event -> {
          stage.setMinWidth(Math.min(width, LEAST_WIDTH));
          stage.setMinHeight(Math.min(height, LEAST_HEIGHT));
        });
    appeared.play();
  }

  ThemeModel theme() {
    return theme;
  }

  void rememberSize() {
    Map<String, String> values =
        new HashMap<>(Map.of("window.maximized", String.valueOf(stage.isMaximized())));
    if (!stage.isMaximized()) {
      values.put("window.width", String.valueOf(Math.round(stage.getWidth())));
      values.put("window.height", String.valueOf(Math.round(stage.getHeight())));
    }
    settings.put(values);
  }
}
