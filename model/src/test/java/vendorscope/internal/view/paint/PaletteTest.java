package vendorscope.internal.view.paint;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vendorscope.internal.fact.Fact;
import vendorscope.internal.fact.Facts;
import vendorscope.internal.graph.Tone;

/** Each colour has one meaning. */
class PaletteTest {
  private static final List<Palette> THEMES = List.of(Palette.LIGHT, Palette.DARK);

  @Test
  void noLegendHasOneColourTwice() {
    for (Palette palette : THEMES) {
      for (Lens lens : Lens.all()) {
        List<String> fills = lens.keys(palette).stream().map(Lens.Key::fill).toList();
        assertEquals(fills.stream().distinct().toList(), fills, lens.word());
      }
    }
  }

  @Test
  void onlyWhatIsUnsavedHasTheBlueOfTheSelection() {
    for (Palette palette : THEMES) {
      assertEquals(
          List.of(Tone.PENDING),
          Stream.of(Tone.values())
              .filter(tone -> palette.of(tone).outline().equals(palette.accent()))
              .toList());
    }
  }

  @Test
  void noFactBorrowsTheColourOfAPinADuplicateOrAChange() {
    for (Fact<?> fact : Facts.ALL) {
      for (Fact.Level level : fact.levels()) {
        Tone tone = level.tone();
        assertFalse(tone.duplicate() || tone == Tone.PINNED || tone == Tone.PENDING, level.text());
      }
    }
  }

  @Test
  void theStatusLegendNamesOnlyTheColoursOnShow() {
    assertEquals(
        List.of("pinned", "unsaved"),
        CardLens.STATUS.legend(Palette.LIGHT, List.of(), Set.of(Tone.PINNED, Tone.PENDING)).stream()
            .map(Lens.Key::text)
            .toList());
  }
}
