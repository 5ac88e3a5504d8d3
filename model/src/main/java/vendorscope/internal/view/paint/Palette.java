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
          Map.of(
              Tone.OWN,
              new Colours("#ddf4ff", "#0969da", "#0969da"),
              Tone.DEPENDENCY,
              new Colours("#ffffff", "#c3ccd5", "#59636e"),
              Tone.DUPLICATE,
              new Colours("#fff1e5", "#bc4c00", "#bc4c00"),
              Tone.PINNED,
              new Colours("#f3ecff", "#8250df", "#8250df"),
              Tone.MISSING,
              new Colours("#ffebe9", "#cf222e", "#cf222e"),
              Tone.STANDARD,
              new Colours("#f0f6f0", "#a9c3ae", "#59636e"),
              Tone.GROUP,
              new Colours("#f1f4f7", "#a3adb8", "#59636e"),
              Tone.PENDING,
              new Colours("#ddf4ff", "#0969da", "#0969da"),
              Tone.WARNING,
              new Colours("#fff8c5", "#9a6700", "#9a6700"),
              Tone.PASSED,
              new Colours("#dafbe1", "#1a7f37", "#1a7f37")),
          List.of("#ffffff", "#e3f5f1", "#b4e3da", "#74c9bd"));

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
          Map.of(
              Tone.OWN,
              new Colours("#10284a", "#4493f8", "#1f6feb"),
              Tone.DEPENDENCY,
              new Colours("#161b22", "#444d58", "#59636e"),
              Tone.DUPLICATE,
              new Colours("#33200f", "#e0823d", "#bd561d"),
              Tone.PINNED,
              new Colours("#271b45", "#8957e5", "#8957e5"),
              Tone.MISSING,
              new Colours("#351618", "#f85149", "#da3633"),
              Tone.STANDARD,
              new Colours("#121f18", "#3c5a45", "#59636e"),
              Tone.GROUP,
              new Colours("#1f252e", "#566170", "#59636e"),
              Tone.PENDING,
              new Colours("#10284a", "#4493f8", "#1f6feb"),
              Tone.WARNING,
              new Colours("#2e2610", "#d29922", "#9e6a03"),
              Tone.PASSED,
              new Colours("#12301c", "#238636", "#238636")),
          List.of("#161b22", "#12302f", "#134541", "#135c55"));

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
}
