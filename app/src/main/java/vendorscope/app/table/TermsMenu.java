package vendorscope.app.table;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import vendorscope.app.controls.Controls;
import vendorscope.app.controls.Tips;
import vendorscope.app.project.PendingChanges;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Tool;

/** The menu that chooses what updates may take. */
final class TermsMenu {
  private static final List<Integer> DAYS = List.of(0, 3, 7, 14, 30);

  private TermsMenu() {}

  static MenuButton create(DependencyTableModel model) {
    PendingChanges pending = model.changes().pending();
    MenuButton menu = Controls.rigid(new MenuButton());
    menu.setId("terms");
    Tips.on(
        menu,
        () ->
            model.terms().any()
                ? "Update limits: " + model.terms()
                : "Limit the versions that updates choose");
    Controls.follow(
        () -> {
          Terms now = model.terms();
          long count =
              Stream.of(now.patch(), now.direct(), now.keepGo(), !now.minAge().isZero())
                  .filter(on -> on)
                  .count();
          menu.setText(count == 0 ? "Limits" : "Limits " + count);
          List<MenuItem> items =
              new ArrayList<>(
                  List.of(
                      Controls.item(
                          "Only patch releases",
                          now.patch(),
                          () ->
                              pending.choose(
                                  new Terms(
                                      !now.patch(), now.direct(), now.keepGo(), now.minAge()))),
                      Controls.item(
                          "Only direct dependencies",
                          now.direct(),
                          () ->
                              pending.choose(
                                  new Terms(
                                      now.patch(), !now.direct(), now.keepGo(), now.minAge())))));
          if (model.changes().opened().project().tool() == Tool.MODULES) {
            items.add(
                Controls.item(
                    "Keep the go line",
                    now.keepGo(),
                    () ->
                        pending.choose(
                            new Terms(now.patch(), now.direct(), !now.keepGo(), now.minAge()))));
          }
          items.add(new SeparatorMenuItem());
          Stream.concat(DAYS.stream().map(Duration::ofDays), Stream.of(now.minAge()))
              .distinct()
              .sorted()
              .map(age -> new Terms(now.patch(), now.direct(), now.keepGo(), age))
              .forEach(
                  next ->
                      items.add(
                          Controls.item(
                              next.minAge().isZero()
                                  ? "Of any age"
                                  : "At least "
                                      + next.minAgeText()
                                          .replace("d", " days")
                                          .replace("h", " hours")
                                      + " old",
                              next.equals(now),
                              () -> pending.choose(next))));
          MenuItem store =
              Controls.item(
                  "Store in vendorscope.yaml", () -> pending.put(new Change.StoreTerms(now)));
          store.setDisable(now.equals(model.storedTerms()));
          items.addAll(
              List.of(
                  new SeparatorMenuItem(),
                  Controls.item("Update all", () -> pending.put(Change.Update.ALL)),
                  store));
          menu.getItems().setAll(items);
        },
        pending.terms(),
        model.sheet());
    menu.setDisable(!model.changes().opened().editor().managed());
    return menu;
  }
}
