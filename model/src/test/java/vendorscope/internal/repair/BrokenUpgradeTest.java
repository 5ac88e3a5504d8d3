package vendorscope.internal.repair;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Terms;
import vendorscope.internal.version.Upgrade;
import vendorscope.internal.version.VersionCatalog;

/** An upgrade of a project that does not build. */
class BrokenUpgradeTest extends RepairTestCase {

  private Upgrade upgrade() {
    try (VersionCatalog catalog =
        new VersionCatalog(
            open(usual -> usual.withTests(true)).model(), sandbox.environment(), Progress.NONE)) {
      return Upgrade.search(catalog, List.of(), Set.of(), Terms.NONE, Upgrade.Verify.BUILD);
    }
  }

  @Test
  void itGoesOnFromTheLowestReleaseThatBuilds() throws IOException {
    publish("kit v1.0.0", "func Load() {}\n" + BROKEN);
    publish("kit v1.1.0", "func Load() {}");
    publish("kit v1.2.0", "");
    app("kit@v1.0.0 log@v1.0.0", "var _ = kit.Load");
    Upgrade upgrade = upgrade();
    assertEquals("v1.1.0", upgrade.held().get(0).version());
    save(upgrade.changes(false));
    assertSound("kit", "v1.1.0", "");
    assertSound("log", "v1.2.0", "");
  }

  @Test
  void itLowersWhatWasRaisedTooFar() throws IOException {
    publish("schema v0.1.0", "func Parse() {}");
    publish("schema v0.2.0", "");
    publish("client v1.0.0 schema@v0.1.0", "var _ = schema.Parse");
    app("client@v1.0.0 schema@v0.2.0 log@v1.1.0", "");
    save(upgrade().changes(false));
    assertSound("schema", "v0.1.0", "");
    assertSound("log", "v1.2.0", "");
  }

  @Test
  void itRefusesWhatNoVersionMends() throws IOException {
    app("log@v1.0.0", "var _ = typo");
    String message =
        String.valueOf(assertThrows(ChangeException.class, this::upgrade).getMessage());
    assertHas(message, "does not build as it is", "more.go:2: ", "undefined: typo");
    assertEquals(message.indexOf("typo"), message.lastIndexOf("typo"), message);
  }
}
