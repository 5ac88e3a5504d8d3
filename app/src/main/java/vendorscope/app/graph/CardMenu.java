package vendorscope.app.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.ContextMenuEvent;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Desktop;
import vendorscope.app.navigation.NavigationModel;
import vendorscope.app.source.EditorMenu;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.Subject;

/** The menu of a card in the graph, a name on the map or a row of the table. */
public final class CardMenu {
  private static final int MOST_ITEMS = 12;

  private record Changes(Supplier<List<MenuItem>> items) {}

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
    items.add(openInEditor(subject));
    items.add(Controls.item("Copy name", () -> Desktop.copy(subject.name())));
    return items;
  }

  public MenuItem openInEditor(Subject subject) {
    return Controls.item(EditorMenu.OPEN, () -> navigation.source().openInEditor(subject));
  }

  /** Gives every menu below a node the items that change the selected dependency. */
  public static void serve(Node root, Supplier<List<MenuItem>> changes) {
    root.getProperties().put(Changes.class, new Changes(changes));
  }

  /** Shows some items, and after them what can be done to the selected dependency. */
  public void showForSelection(Node canvas, ContextMenuEvent event, List<MenuItem> items) {
    List<MenuItem> changes =
        Stream.iterate(canvas, Objects::nonNull, Node::getParent)
            .map(node -> node.getProperties().get(Changes.class))
            .filter(Changes.class::isInstance)
            .flatMap(found -> ((Changes) found).items().get().stream())
            .toList();
    List<MenuItem> all = new ArrayList<>(items);
    if (items.size() + changes.size() > MOST_ITEMS) {
      all.add(new Menu("Change it", null, changes.toArray(MenuItem[]::new)));
    } else if (!changes.isEmpty()) {
      all.add(new SeparatorMenuItem());
      all.addAll(changes);
    }
    show(canvas, event, all);
  }

  public void show(Node canvas, ContextMenuEvent event, List<MenuItem> items) {
    menu.getItems().setAll(items);
    // With the canvas as its owner, a click on that would not close it.
    menu.show(canvas.getScene().getWindow(), event.getScreenX(), event.getScreenY());
  }

  public void hide() {
    menu.hide();
  }
}
