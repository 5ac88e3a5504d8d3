package vendorscope.app.project;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** What the window has to tell the user. */
public final class Messages {

  private final List<Consumer<Throwable>> listeners = new ArrayList<>();

  private final StringProperty news = new SimpleStringProperty("");

  /** Tells the user of a failure that no view has a place for. */
  public void fail(Throwable failure) {
    listeners.forEach(listener -> listener.accept(failure));
  }

  /** Is told of each such failure from now on. */
  public void onFailure(Consumer<Throwable> listener) {
    listeners.add(listener);
  }

  /** What has just been done, for the bottom bar. */
  public StringProperty news() {
    return news;
  }
}
