package vendorscope.internal.view.tour;

import java.util.List;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.graph.Scope;

/**
 * One stop of the tour.
 *
 * @param id stays the same when other steps come or go
 * @param scope what the graph shows meanwhile
 */
public record TourStep(String id, String title, String intro, List<Item> items, Scope scope) {
  /**
   * One point of a step. Any of its texts may be empty.
   *
   * @param scope what the graph shows when it is clicked; null if there is nothing to show
   */
  public record Item(String heading, String text, String command, @Nullable Scope scope) {
    static Item of(String heading, String text) {
      return new Item(heading, text, "", null);
    }

    static Item showing(String heading, String text, Scope scope) {
      return new Item(heading, text.strip(), "", scope);
    }
  }
}
