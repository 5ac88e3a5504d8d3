package vendorscope.internal.change.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.internal.change.Change;
import vendorscope.internal.load.Location;
import vendorscope.internal.open.Opener;
import vendorscope.internal.project.PinForm;
import vendorscope.testing.ModuleFixture;

/** In a whole repository, each module has pin comments of its own. */
class RepositoryPinsTest extends ModuleFixture {
  private static final String LOG = "x.test/log";

  @Override
  protected Location locate(Opener opener) {
    return opener.locateAllModules(root);
  }

  @BeforeEach
  void pinTwoOfThree() throws IOException {
    module("a", "a log@v1.0.0");
    module("b", "b log@v1.0.1");
    save(new Change.Pin(LOG, null, "slow", PinForm.COMMENT));
    module("c", "c log@v1.2.0");
  }

  @Test
  void aHigherVersionElsewhereIsNoMove() {
    assertEquals(List.of(), check().all("moved-pin"));
    assertHas(
        said(save(Change.Update.ALL)), "Held by pins: x.test/log at v1.0.0, x.test/log at v1.0.1.");
  }

  @ParameterizedTest
  @CsvSource({"0, v1.0.0", "1, v1.1.0"})
  void eitherFixChangesOnlyTheModuleThatHasMoved(int fix, String version) throws IOException {
    go("a", "get", LOG + "@v1.1.0");
    go("a", "mod", "tidy");
    List<String> others = List.of(read("b/go.mod"), read("c/go.mod"));
    save(check().only("moved-pin").fixes().get(fix).change());
    assertHas(read("a/go.mod"), "log " + version + " // pinned at " + version + ": slow");
    assertSound("log", version, "a");
    assertEquals(others, List.of(read("b/go.mod"), read("c/go.mod")));
  }
}
