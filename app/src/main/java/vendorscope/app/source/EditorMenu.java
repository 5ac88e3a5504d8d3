package vendorscope.app.source;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.MenuItem;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Desktop;
import vendorscope.internal.finding.Site;

/** Context menus that lead to the user's editor. */
public final class EditorMenu {
  public static final String OPEN = "Open in editor";

  private EditorMenu() {}

  /** Gives a node that stands for a line of a file its menu. */
  public static <T extends Node> T on(T node, SourceModel source, Path file, int line) {
    on(node, () -> items(source, file, line));
    return node;
  }

  public static List<MenuItem> items(SourceModel source, Path file, int line) {
    return List.of(
        Controls.item(OPEN, () -> source.openInEditor(file, line)),
        Controls.item("Copy the path", () -> Desktop.copy(file.toString())));
  }

  /** The items are made when the menu is asked for. With none, there is no menu. */
  public static void on(Node node, Supplier<List<MenuItem>> items) {
    node.setOnContextMenuRequested(
        event -> {
          new ContextMenu(items.get().toArray(MenuItem[]::new))
              .show(node.getScene().getWindow(), event.getScreenX(), event.getScreenY());
          event.consume();
        });
  }

  /** A link that shows a line in the source pane, and has the menu. */
  public static Hyperlink link(String text, SourceModel source, Path file, int line) {
    return link(text, source, List.of(new Site(file, line, "")), 0);
  }

  /** The same for one of some places, between which the pane then steps. */
  public static Hyperlink link(String text, SourceModel source, List<Site> places, int index) {
    Site site = places.get(index);
    return on(
        Controls.link(text, () -> source.show(places, index)), source, site.file(), site.line());
  }
}
