package vendorscope.app.controls;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.view.paint.Measure;
import vendorscope.internal.view.paint.Surface.Lettering;

/**
 * The window's fonts. They come with the program, so that a map which fits on one computer fits on
 * all.
 */
public final class Fonts {
  private static final String FAMILY = "Inter";
  private static final List<String> FILES =
      List.of(
          "inter/Inter-Regular.otf",
          "inter/Inter-Bold.otf",
          "jetbrains_mono/JetBrainsMono-Regular.ttf",
          "jetbrains_mono/JetBrainsMono-Bold.ttf");
  private static final double PROBE_SIZE = 100;

  /** Characters from here on, which import paths do not have, are not measured. */
  private static final char MEASURED = 0xc0;

  /** Accented letters count as an O, and characters from here on as wide as they are high. */
  private static final char LATIN = 0x180;

  private static final Map<Lettering, Font> FONTS = new HashMap<>();
  private static @Nullable Measure measure;

  private Fonts() {}

  /** Call it on the window's thread, before anything is styled. */
  public static void load() {
    if (measure == null) {
      for (String file : FILES) {
        Font.loadFont(
            Fonts.class.getResourceAsStream("/com/formdev/flatlaf/fonts/" + file), PROBE_SIZE);
      }
      double[] plain = widths(false);
      double[] bold = widths(true);
      measure =
          (text, lettering) -> {
            double[] widths = lettering.bold() ? bold : plain;
            double sum = 0;
            for (int i = 0; i < text.length(); i++) {
              char c = text.charAt(i);
              sum += c < MEASURED ? widths[c] : c < LATIN ? widths['O'] : 1;
            }
            return lettering.size() * sum;
          };
    }
  }

  public static Font of(Lettering lettering) {
    return FONTS.computeIfAbsent(
        lettering,
        key -> Font.font(FAMILY, key.bold() ? FontWeight.BOLD : FontWeight.NORMAL, key.size()));
  }

  /** The result may be used on any thread. */
  public static Measure measure() {
    load();
    return requireNonNull(measure);
  }

  private static double[] widths(boolean bold) {
    Text probe = new Text();
    probe.setFont(of(new Lettering(PROBE_SIZE, bold)));
    double[] widths = new double[MEASURED];
    for (char c = ' '; c < MEASURED; c++) {
      if (!Character.isISOControl(c)) {
        probe.setText(String.valueOf(c));
        widths[c] = probe.getLayoutBounds().getWidth() / PROBE_SIZE;
      }
    }
    return widths;
  }
}
