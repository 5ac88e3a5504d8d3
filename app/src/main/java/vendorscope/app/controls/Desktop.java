package vendorscope.app.controls;

import java.util.Map;
import javafx.application.Application;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Hyperlink;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.Stage;

/** The user's clipboard and browser. */
public final class Desktop {
  /** JavaFX gives its host services only to an application. */
  private static final class Host extends Application {
    @Override
    public void start(Stage stage) {}
  }

  private Desktop() {}

  public static void copy(String text) {
    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
  }

  /** A link that opens in the browser, and shows where it leads. */
  public static Hyperlink link(String text, String address) {
    Hyperlink link = Controls.link(text, () -> {});
    return leadingTo(address, Tips.on(link, link::getAccessibleHelp));
  }

  /** Gives such a link another address. */
  public static Hyperlink leadingTo(String address, Hyperlink link) {
    link.setAccessibleHelp(address);
    link.setOnAction(event -> new Host().getHostServices().showDocument(address));
    link.setOnContextMenuRequested(
        event ->
            new ContextMenu(Controls.item("Copy the address", () -> copy(address)))
                .show(link.getScene().getWindow(), event.getScreenX(), event.getScreenY()));
    return link;
  }
}
