package vendorscope.app.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Something to do with several rows at once, by a button or in their context menu.
 *
 * @param applies whether it would change a dependency
 */
record RowAction(String name, Predicate<String> applies, Consumer<List<String>> run) {
  static List<RowAction> all(DependencyTableModel model) {
    RowChanges changes = model.changes();
    return List.of(
        new RowAction("Update", changes.pins()::free, model::update),
        new RowAction("Pin", changes.pins()::free, names -> changes.pin(names, true)),
        new RowAction("Unpin", changes.pins()::pinned, names -> changes.pin(names, false)));
  }

  boolean appliesTo(List<String> names) {
    return names.stream().anyMatch(applies);
  }
}
