package vendorscope.internal.comparison;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.Progress;
import vendorscope.internal.proposal.Proposal;
import vendorscope.testing.LegacyRecipes;
import vendorscope.testing.ProjectFixture;

/** The older tools keep their code only in vendor/, so both sides are read from copies. */
class OlderToolComparisonTest extends ProjectFixture {

  @ParameterizedTest
  @ValueSource(strings = {"glide", "dep", "govendor"})
  void anUpdateHasItsLinesAndWhatItBrings(String kind) throws IOException {
    start(kind);
    try (Proposal proposal =
            new Proposal(
                open().model(),
                sandbox.environment(),
                List.of(new Change.Use(LegacyRecipes.WEB, "v1.1.0")));
        Sides sides = Sides.of(proposal, Progress.NONE)) {
      Comparison comparison =
          new Looks(sides, Comparison.of(sides), Progress.NONE).with(Look.Aspect.QUICK);
      Row web = comparison.top().get(0);
      assertEquals(LegacyRecipes.WEB, web.name());
      assertTrue(comparison.lines(web).orElseThrow() > 0);
      assertTrue(
          comparison.under(web).stream()
              .anyMatch(
                  row -> row.name().equals(LegacyRecipes.TEXT) && row.kind() == Row.Kind.ADDED),
          comparison.rows().toString());
    }
  }
}
