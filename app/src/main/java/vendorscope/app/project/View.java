package vendorscope.app.project;

import java.util.Locale;

/** What fills the window beside the inspector. */
public enum View {
  MAP,
  GRAPH,
  TABLE,
  FINDINGS;

  public String title() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
  }

  public boolean picture() {
    return this == MAP || this == GRAPH;
  }
}
