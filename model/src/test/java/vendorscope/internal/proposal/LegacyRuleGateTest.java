package vendorscope.internal.proposal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import vendorscope.internal.change.Change;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Tool;
import vendorscope.testing.LegacyRecipes;
import vendorscope.testing.ProjectFixture;

/** The older tools under the team's rules. From v1.1.0 on, web imports text. */
class LegacyRuleGateTest extends ProjectFixture {
  private static final String REASON = "we sign nothing";

  private void deny(String path) throws IOException {
    FileTrees.write(
        root.resolve("vendorscope.yaml"),
        "format: 1\nrules:\n  - deny: " + path + "/...\n    reason: " + REASON + "\n");
  }

  @ParameterizedTest
  @MethodSource("vendorscope.testing.LegacyRecipes#kinds")
  void aVersionIsRefusedAndAnUpdateGoesOnWithoutIt(String kind) throws IOException {
    start(kind);
    deny(LegacyRecipes.TEXT);
    refused(REASON, new Change.Use(LegacyRecipes.WEB, "v1.1.0"));
    assertHas(
        said(save(Change.Update.ALL)), LegacyRecipes.WEB + ": ", "would break a rule", REASON);
    assertEquals("web 1.0, log 1.1", prints());
  }

  @Test
  void anOldFaultBlocksNeitherAFirstFetchNorAMigration() throws IOException {
    start("glide");
    deny(LegacyRecipes.LOG);
    deleteVendored();
    save(Change.Update.ALL);
    save(new Change.Migrate(Tool.MODULES));
    assertEquals("web 1.1+, log 1.1", prints());
  }
}
