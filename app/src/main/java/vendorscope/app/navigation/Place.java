package vendorscope.app.navigation;

import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vendorscope.app.project.View;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.graph.Subject;

/**
 * A stop in the history.
 *
 * @param shown the keys of the folders and packages that have cards in the graph; null for the
 *     scope's first folding
 */
public record Place(
    View view, Scope scope, @Nullable Set<String> shown, @Nullable Subject selection) {
  public boolean drawsLike(Place other) {
    return scope.equals(other.scope) && Objects.equals(shown, other.shown);
  }
}
