package vendorscope.internal.view.paint;

import static java.util.Objects.requireNonNull;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import vendorscope.internal.graph.Tone;

/**
 * The colours of the map and the graph. They follow the window's Primer themes, but exports need
 * them without CSS.
 *
 * @param importer marks what imports the selection
 * @param imported marks what the selection imports
 */
public record Palette(
    String background,
    String text,
    String muted,
    String line,
    String faintLine,
    String accent,
    String panel,
    String importer,
    String imported,
    Map<Tone, Colours> tones,
    List<String> heat) {

  /** A card's fill and outline, and the fill of a badge, whose text is white. */
  public record Colours(String fill, String outline, String badge) {}

  public static final Palette LIGHT =
      new Palette(
          "#fbfcfd",
          "#1f2328",
          "#59636e",
          "#a3adb8",
          "#dde2e8",
          "#0969da",
          "#f3f5f8",
          "#bf3989",
          "#0a7f86",
          Map.ofEntries(
              tone(Tone.OWN, "#d5dbe3", "#32383f", "#32383f"),
              tone(Tone.DEPENDENCY, "#ffffff", "#c3ccd5", "#59636e"),
              tone(Tone.STANDARD, "#eff1f3", "#d0d7de", "#59636e"),
              tone(Tone.GROUP, "#f1f4f7", "#a3adb8", "#59636e"),
              tone(Tone.DUPLICATE, "#ffe2cc", "#bc4c00", "#bc4c00"),
              tone(Tone.MAJORS, "#fffaf5", "#e3b08a", "#a8714a"),
              tone(Tone.PINNED, "#f3ecff", "#8250df", "#8250df"),
              tone(Tone.MISSING, "#ffebe9", "#cf222e", "#cf222e"),
              tone(Tone.PENDING, "#ddf4ff", "#0969da", "#0969da"),
              tone(Tone.CHANGED, "#d5dbe3", "#32383f", "#32383f"),
              tone(Tone.WARNING, "#fff1a8", "#9a6700", "#9a6700"),
              tone(Tone.MILD, "#fffdeb", "#d4b85c", "#85743c"),
              tone(Tone.PASSED, "#dafbe1", "#1a7f37", "#1a7f37")),
          List.of("#ffffff", "#e6eaef", "#c3ccd7", "#9aa7b6"));

  public static final Palette DARK =
      new Palette(
          "#0a0d12",
          "#e6edf3",
          "#a0aab6",
          "#566170",
          "#232a33",
          "#4493f8",
          "#10151c",
          "#f778ba",
          "#39c5cf",
          Map.ofEntries(
              tone(Tone.OWN, "#343c47", "#c9d1d9", "#6e7681"),
              tone(Tone.DEPENDENCY, "#161b22", "#444d58", "#59636e"),
              tone(Tone.STANDARD, "#0f1318", "#30363d", "#59636e"),
              tone(Tone.GROUP, "#1f252e", "#566170", "#59636e"),
              tone(Tone.DUPLICATE, "#42240c", "#e0823d", "#bd561d"),
              tone(Tone.MAJORS, "#201a16", "#855a39", "#7d5536"),
              tone(Tone.PINNED, "#271b45", "#8957e5", "#8957e5"),
              tone(Tone.MISSING, "#351618", "#f85149", "#da3633"),
              tone(Tone.PENDING, "#10284a", "#4493f8", "#1f6feb"),
              tone(Tone.CHANGED, "#343c47", "#c9d1d9", "#6e7681"),
              tone(Tone.WARNING, "#3d300c", "#d29922", "#9e6a03"),
              tone(Tone.MILD, "#1e1d16", "#7a682c", "#6b5c2a"),
              tone(Tone.PASSED, "#12301c", "#238636", "#238636")),
          List.of("#10141a", "#232b35", "#3a4553", "#566476"));

  /** A colour, taken a fraction of the way to the background. */
  public String faded(String colour, double fraction) {
    int from = Integer.parseInt(colour.substring(1), 16);
    int to = Integer.parseInt(background.substring(1), 16);
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      mixed |=
          (int)
                  Math.round(
                      ((from >> shift) & 0xff) * (1 - fraction) + ((to >> shift) & 0xff) * fraction)
              << shift;
    }
    return "#" + HexFormat.of().toHexDigits(mixed, 6);
  }

  public Colours of(Tone tone) {
    return requireNonNull(tones.get(tone));
  }

  private static Map.Entry<Tone, Colours> tone(
      Tone tone, String fill, String outline, String badge) {
    return Map.entry(tone, new Colours(fill, outline, badge));
  }
}
