package vendorscope.app.project;

import java.util.Locale;

/** What fills the window beside the inspector. */
public enum View {
  MAP,
  CODE,
  GRAPH,
  TABLE,
  SIZE,
  FINDINGS,
  /** It has a side pane of its own, in place of the inspector. */
  CHANGES;

  public String title() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
  }

  public boolean picture() {
    return this != TABLE && this != FINDINGS && this != CHANGES;
  }
}
