package vendorscope.internal.change.modules;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Terms;
import vendorscope.internal.version.Upgrade;
import vendorscope.internal.version.VersionCatalog;
import vendorscope.testing.ModuleFixture;

/** The limits of an update hold for all that it moves. */
class ModuleLimitsTest extends ModuleFixture {
  private static final Change.Update PATCHES =
      new Change.Update("", new Terms(true, false, false, Duration.ZERO));
  private static final Change.Update AGED =
      new Change.Update("", new Terms(false, false, false, Duration.ofDays(14)));

  @Test
  void aPatchThatRaisesAnotherModuleByMoreIsHeldBackAtTheLastThatDoesNot() throws IOException {
    proxy.publish("web v1.0.0 log@v1.0.0", "web v1.0.1 log@v1.0.1", "web v1.0.2 log@v1.1.0");
    module(".", "app web@v1.0.0");
    assertHas(
        said(save(PATCHES)),
        "x.test/web: v1.0.2 requires x.test/log v1.1.0, which is not a patch release");
    assertSound("web", "v1.0.1", ".");
    assertSound("log", "v1.0.1", ".");
  }

  @ParameterizedTest
  @ValueSource(strings = {"go1.16", "go1.21"})
  void soIsOneThatDoesItThroughANewModule(String go) throws IOException {
    proxy.publish(
        "web v1.0.0 go1.16 log@v1.0.0",
        "web v1.0.1 go1.16 mid@v1.0.0",
        "mid v1.0.0 go1.16 log@v1.2.0");
    module(".", "app " + go + " web@v1.0.0");
    assertHas(
        said(save(PATCHES)),
        "x.test/web: v1.0.1 brings x.test/log v1.2.0, which is not a patch release");
    assertSound("web", "v1.0.0", ".");
  }

  @Test
  void anUpgradeKeepsToTheLimitsThroughOtherModulesToo() throws IOException {
    proxy.publish(
        "web v1.0.0 go1.16 log@v1.0.0",
        "web v1.0.1 go1.16 mid@v1.0.0",
        "mid v1.0.0 go1.16 log@v1.2.0");
    proxy.young("log", "v1.2.0");
    module(".", "app web@v1.0.0");
    Map<Change.Update, String> causes =
        Map.of(PATCHES, "is not a patch release", AGED, "is too young");
    for (Map.Entry<Change.Update, String> each : causes.entrySet()) {
      try (VersionCatalog catalog =
          new VersionCatalog(open().model(), sandbox.environment(), Progress.NONE)) {
        Upgrade found =
            Upgrade.search(
                catalog,
                List.of("x.test/web"),
                Set.of(),
                requireNonNull(each.getKey().terms()),
                Upgrade.Verify.BUILD);
        assertEquals(Map.of(), found.versions());
        assertEquals(Map.of(), found.failures());
        assertHas(
            String.join("\n", found.kept()),
            "x.test/web: v1.0.1 brings x.test/log v1.2.0, which " + each.getValue());
      }
    }
  }

  @Test
  void aPatchMayBringANewModule() throws IOException {
    proxy.publish("web v1.0.0", "web v1.0.1 log@v1.2.0");
    module(".", "app web@v1.0.0");
    save(PATCHES);
    assertSound("web", "v1.0.1", ".");
  }

  @Test
  void aVersionWithNoDateIsTooYoung() throws IOException {
    proxy.undated("log", "v1.2.0");
    module(".", "app log@v1.0.0");
    assertHas(said(save(AGED)), "x.test/log: v1.2.0 has no date");
    assertSound("log", "v1.1.0", ".");
  }

  @Test
  void soIsOneThatAnotherVersionBrings() throws IOException {
    proxy.publish("web v1.0.0", "web v1.1.0 log@v1.2.0");
    proxy.undated("log", "v1.2.0");
    module(".", "app web@v1.0.0");
    assertHas(said(save(AGED)), "brings x.test/log v1.2.0, which has no date");
    assertSound("web", "v1.0.0", ".");
  }
}
