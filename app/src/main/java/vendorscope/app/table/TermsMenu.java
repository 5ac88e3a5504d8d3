package vendorscope.app.table;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Tips;
import vendorscope.app.project.PendingChanges;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.Terms;

/** The menu that chooses what updates may take. */
final class TermsMenu {
  private static final List<Integer> DAYS = List.of(0, 3, 7, 14, 30);

  private TermsMenu() {}

  static MenuButton create(DependencyTableModel model) {

    MenuButton menu = Controls.rigid(new MenuButton());
    menu.setId("terms");
    Tips.on(
        menu,
        () ->
            model.terms().any()
                ? "Update limits: " + model.terms()
                : "Limit the versions that updates choose");
    Controls.follow(() -> fill(menu, model), model.changes().pending().terms(), model.sheet());
    menu.setDisable(!model.changes().opened().editor().managed());
    return menu;
  }

  private static void fill(MenuButton menu, DependencyTableModel model) {
    PendingChanges pending = model.changes().pending();
    Terms now = model.terms();
    long count =
        Stream.of(now.patch(), now.direct(), now.keepGo(), !now.minAge().isZero())
            .filter(on -> on)
            .count();
    menu.setText(count == 0 ? "Limits" : "Limits " + count);
    List<MenuItem> items = new ArrayList<>();
    Terms patch = new Terms(!now.patch(), now.direct(), now.keepGo(), now.minAge());
    items.add(Controls.item("Only patch releases", now.patch(), () -> pending.choose(patch)));
    Terms direct = new Terms(now.patch(), !now.direct(), now.keepGo(), now.minAge());
    items.add(
        Controls.item("Only direct dependencies", now.direct(), () -> pending.choose(direct)));
    if (model.changes().opened().project().tool().hasGoLine()) {
      Terms keepGo = new Terms(now.patch(), now.direct(), !now.keepGo(), now.minAge());
      items.add(Controls.item("Keep the go line", now.keepGo(), () -> pending.choose(keepGo)));
    }
    items.add(new SeparatorMenuItem());
    Set<Duration> ages = new TreeSet<>(Set.of(now.minAge()));
    DAYS.forEach(days -> ages.add(Duration.ofDays(days)));
    for (Duration age : ages) {
      Terms next = new Terms(now.patch(), now.direct(), now.keepGo(), age);
      items.add(Controls.item(describeAge(next), next.equals(now), () -> pending.choose(next)));
    }
    items.add(new SeparatorMenuItem());
    items.add(Controls.item("Update all", () -> pending.put(Change.Update.ALL)));
    MenuItem store =
        Controls.item("Store in vendorscope.yaml", () -> pending.put(new Change.StoreTerms(now)));
    store.setDisable(now.equals(model.storedTerms()));
    items.add(store);
    menu.getItems().setAll(items);
  }

  private static String describeAge(Terms terms) {
    return terms.minAge().isZero()
        ? "Of any age"
        : "Committed at least "
            + terms.minAgeText().replace("d", " days").replace("h", " hours")
            + " ago";
  }
}
