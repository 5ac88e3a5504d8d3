package vendorscope.app.graph;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.ContextMenuEvent;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Desktop;
import vendorscope.app.navigation.NavigationModel;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.Subject;

/** The menu of a card in the graph or a name on the map. */
public final class CardMenu {
  private final NavigationModel navigation;
  private final ContextMenu menu = new ContextMenu();

  public CardMenu(NavigationModel navigation) {
    this.navigation = navigation;
  }

  /** What can be asked of a subject. Call it before that is selected, to offer the paths to it. */
  public List<MenuItem> questions(Subject subject) {
    List<MenuItem> items =
        new ArrayList<>(
            List.of(
                Controls.item("Focus on it", () -> navigation.focus(Focus.around(subject, 1, 1))),
                Controls.item("Why is it here?", () -> navigation.focus(Focus.pathsTo(subject)))));
    navigation
        .selection()
        .subject()
        .get()
        .filter(other -> !other.equals(subject))
        .ifPresent(
            other ->
                items.add(
                    Controls.item(
                        "Paths between it and " + other.label(),
                        () -> navigation.focus(Focus.between(other, subject)))));
    items.add(Controls.item("Copy name", () -> Desktop.copy(subject.name())));
    return items;
  }

  public void show(Node canvas, ContextMenuEvent event, List<MenuItem> items) {
    menu.getItems().setAll(items);
    menu.show(canvas, event.getScreenX(), event.getScreenY());
  }

  public void hide() {
    menu.hide();
  }
}
