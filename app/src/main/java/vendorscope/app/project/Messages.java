package vendorscope.app.project;

import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** What the window has to tell the user. */
public final class Messages {

  private final StringProperty error = new SimpleStringProperty("");

  private final StringProperty news = new SimpleStringProperty("");

  /** A failure to tell the user of; whoever shows it clears it. */
  public StringProperty error() {
    return error;
  }

  /** What has just been done, for the bottom bar. */
  public StringProperty news() {
    return news;
  }
}
