package vendorscope.app.table;

import java.util.Locale;

/** The buttons above the table. Several together leave the rows that pass them all. */
public enum QuickFilter {
  DIRECT("Those that your code imports in this build"),
  OUTDATED("Those with a newer version. The first time, this looks them all up."),
  PINNED("Those that are pinned, or will be after saving"),
  DUPLICATED(
      "Those that load in several copies, and each major version of those that have several");

  final String meaning;

  QuickFilter(String meaning) {
    this.meaning = meaning;
  }

  String title() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
  }
}
