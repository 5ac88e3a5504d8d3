package vendorscope.internal.change;

/** The fixes of a module project whose exact edit takes the go command to find. */
public enum Remedy {
  /** Fills the module cache. */
  DOWNLOAD("not-downloaded", "download the modules"),
  /** Runs go mod tidy. */
  TIDY("untidy", "tidy go.mod"),
  /** Raises a dependency until it needs nothing that the module of a path has dropped. */
  RAISE_IMPORTER("missing", "raise"),
  /** Raises a dependency until it has a path, or else adds the module that does. */
  PROVIDE("missing", "find the missing package of"),
  /** Raises a dependency until it no longer has a path that was split off. */
  RAISE_PAST_SPLIT("ambiguous-import", "update past the split of"),
  /** Pins the siblings that a dependency requires at v0.0.0 to the releases that match it. */
  MATCH_SIBLINGS("missing", "pin the siblings of"),
  /** Gives the project the replace that another module's go.mod has for a dependency. */
  COPY_REPLACE("build-error", "copy the replace of"),
  /** Copies the headers and embedded files that vendor/ lacks of a dependency. */
  COPY_FILES("vendor-incomplete", "copy the missing files of"),
  /** Drops a replace that go cannot follow, or points it at the folder that now has its module. */
  MEND_BROKEN_REPLACE("broken-replace", "mend the replace of"),
  /** Drops a replace whose folder lies outside the repository. */
  DROP_OUTSIDE_REPLACE("outside-replace", "drop the replace of"),
  /** Drops a replace that the build has left behind. */
  DROP_STALE_REPLACE("stale-replace", "drop the stale replace of"),
  /**
   * Takes a module back to the version of its pin comment, in each build where it has left that.
   */
  RETURN_TO_PIN("moved-pin", "go back to the pin of"),
  /** In the same builds, gives the comment the version that the module has now. */
  MOVE_PIN("moved-pin", "move the pin of"),
  /** Makes every safe cure in the module files. */
  REPAIR("tool-refuses", "correct the module files"),
  /** Resolves the merge conflicts in the module files, unless their sides disagree. */
  MERGE("merge-conflict", "resolve the merge conflict"),
  /** The same, and where they disagree our side stands. */
  MERGE_OURS("merge-conflict", "resolve the merge conflict, keeping ours"),
  /** The same with theirs. */
  MERGE_THEIRS("merge-conflict", "resolve the merge conflict, keeping theirs");

  private final String finding;
  private final String words;

  Remedy(String finding, String words) {
    this.finding = finding;
    this.words = words;
  }

  /** The kind of finding that offers it, as {@code fix} names that. */
  public String finding() {
    return finding;
  }

  /** To go before the name of its dependency, if it has one. */
  public String words() {
    return words;
  }

  /** Whether it resolves merge conflicts. One such takes the place of another. */
  public boolean merges() {
    return this == MERGE || this == MERGE_OURS || this == MERGE_THEIRS;
  }

  /**
   * Whether it works on files that go refuses. Each such makes all the repairs, as go needs all.
   */
  public boolean repairsFiles() {
    return this == REPAIR || merges();
  }
}
