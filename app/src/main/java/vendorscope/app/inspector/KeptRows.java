package vendorscope.app.inspector;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.Node;

/**
 * Hands the rows of one page on to the next. Most selections have the same rows with other values,
 * and a new control is slow to style.
 */
final class KeptRows {
  private Map<String, Node> last = new HashMap<>();
  private Map<String, Node> current = new HashMap<>();

  void turnPage() {
    last = current;
    current = new HashMap<>();
  }

  /** The last page's row with this key, or a new one. A page gets each kept row only once. */
  <T extends Node> T take(String key, Class<T> type, Supplier<T> make) {
    Node kept = last.remove(key);
    T row = type.isInstance(kept) ? type.cast(kept) : make.get();
    current.putIfAbsent(key, row);
    return row;
  }
}
