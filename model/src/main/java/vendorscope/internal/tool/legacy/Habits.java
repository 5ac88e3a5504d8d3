package vendorscope.internal.tool.legacy;

import java.util.List;

/**
 * How a tool behaves, where the tools differ.
 *
 * @param derivedLock whether the lock is worked out from the manifest and the imports, and so loses
 *     what nothing needs; otherwise every entry is the user's
 * @param backtracks whether every constraint must hold, as in dep; otherwise a conflict only warns
 * @param byPackage whether what is vendored depends on which packages are in use
 * @param keepsNested whether dependencies' own vendor folders come along
 * @param hears the tools whose files it obeys in a dependency, the first that it finds
 */
public record Habits(
    boolean derivedLock,
    boolean backtracks,
    boolean byPackage,
    boolean keepsNested,
    List<String> hears) {
  private static final List<String> EVERY_TOOL =
      List.of("glide", "dep", "govendor", "godep", "gpm", "gb", "gom");

  /** For the tools whose one file lists everything. */
  public static Habits listing(boolean byPackage, boolean keepsNested) {
    return new Habits(false, false, byPackage, keepsNested, EVERY_TOOL);
  }
}
