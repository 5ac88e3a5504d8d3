package vendorscope.app.jobs;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The failure of the last attempt at something, kept as it was thrown until a view words it. */
public final class Problem {
  private final ReadOnlyObjectWrapper<Optional<Throwable>> failure =
      new ReadOnlyObjectWrapper<>(Optional.empty());

  /** Empty unless the last attempt failed. */
  public ReadOnlyObjectProperty<Optional<Throwable>> failure() {
    return failure.getReadOnlyProperty();
  }

  public void set(Throwable thrown) {
    failure.set(Optional.of(thrown));
  }

  public void clear() {
    failure.set(Optional.empty());
  }

  /** Is told of each failure from now on. */
  public void onFailure(Consumer<Throwable> listener) {
    failure.addListener((property, old, now) -> now.ifPresent(listener));
  }
}
