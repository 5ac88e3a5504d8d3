package vendorscope.internal.view.paint;

import java.util.List;
import java.util.Map;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.GoPackage;

/**
 * What is written on a picture besides the cards' own badges.
 *
 * @param changes a few words for each dependency that changes
 */
public record Marks(Map<String, String> changes, List<Flag> flags) {
  public static final Marks NONE = new Marks(Map.of(), List.of());

  /**
   * A finding, the worst first.
   *
   * @param between whether it is about two copies meeting, and so belongs between their cards
   */
  public record Flag(String text, Tone tone, List<GoPackage> packages, boolean between) {}
}
