package vendorscope.app.table;

import java.util.Locale;

/** The buttons above the table. Several together leave the rows that pass them all. */
public enum QuickFilter {
  DIRECT("Dependencies that your code imports in this build"),
  OUTDATED("Dependencies with a newer version. The first time, this looks them all up."),
  PINNED("Dependencies that are pinned, or will be after saving"),
  DUPLICATED("Dependencies that are in the build in several copies or major versions");

  final String meaning;

  QuickFilter(String meaning) {
    this.meaning = meaning;
  }

  String title() {
    return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
  }
}
