package vendorscope.internal.repair;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.PinForm;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Terms;
import vendorscope.internal.version.PinTrial;
import vendorscope.internal.version.Upgrade;
import vendorscope.internal.version.VersionCatalog;

/** Whether a pin is still needed. */
class PinTrialTest extends RepairTestCase {
  private static final String KIT = "x.test/kit";

  private PinTrial.Verdict tryThePin() {
    try (VersionCatalog catalog =
        new VersionCatalog(
            open(usual -> usual.withTests(true)).model(), sandbox.environment(), Progress.NONE)) {
      PinTrial trial = PinTrial.of(catalog, List.of(KIT), Terms.NONE, Upgrade.Verify.BUILD);
      save(trial.upgrade().changes(false));
      return trial.verdicts().get(0);
    }
  }

  @ParameterizedTest
  @EnumSource(PinForm.class)
  void thePinMovesAsFarAsBuildsAndIsLiftedOnlyOnRequest(PinForm form) throws IOException {
    publish("kit v1.0.0", "func Load() {}");
    app("kit@v1.0.0 log@v1.0.0", "var _ = kit.Load");
    assertThrows(ChangeException.class, this::tryThePin);
    save(new Change.Pin(KIT, null, "Load goes", form));
    assertEquals(PinTrial.Result.NOTHING_NEWER, tryThePin().result());

    publish("kit v1.1.0", "func Load() {}");
    publish("kit v1.2.0", "");
    PinTrial.Verdict needed = tryThePin();
    assertEquals(PinTrial.Result.BREAKS, needed.result());
    assertHas(needed.note().text(), "v1.2.0", "undefined: kit.Load");
    assertSound("kit", "v1.1.0", "");
    assertEquals(form == PinForm.COMMENT, dependency(KIT).pinnedByComment());

    publish("kit v1.3.0", "func Load() {}");
    PinTrial.Verdict spare = tryThePin();
    assertEquals(PinTrial.Result.PASSES, spare.result());
    assertEquals("Load goes", dependency(KIT).pinReason());
    save((Change) spare.note().advice().get(0).step());
    assertFalse(dependency(KIT).pinned());
    assertSound("kit", "v1.3.0", "");
    assertSound("log", "v1.0.0", "");
  }

  @Test
  void aMovedPinHasToGoBackFirst() throws IOException {
    publish("kit v1.0.0", "func Load() {}");
    publish("kit v1.1.0", "func Load() {}");
    app("kit@v1.0.0", "var _ = kit.Load");
    save(new Change.Pin(KIT, null, "slow", PinForm.COMMENT));
    go("", "get", KIT + "@v1.1.0");
    go("", "mod", "tidy");
    save((Change) assertThrows(ChangeException.class, this::tryThePin).advice().get(0).step());
    assertEquals(PinTrial.Result.PASSES, tryThePin().result());
  }
}
