package vendorscope.internal.finding.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.comparison.Impact;
import vendorscope.internal.project.Progress;
import vendorscope.internal.version.VersionCatalog;
import vendorscope.testing.ModuleFixture;

/** A dependency that needs cgo, where that is off. */
class NeedsCgoTest extends ModuleFixture {
  private static final String CGO = "package code\nimport \"C\"\n";

  private void publish(Map<String, String> squeeze) throws IOException {
    proxy.publish("squeeze v1.0.0", squeeze);
    proxy.publish("store v1.0.0", "store v1.1.0 squeeze@v1.0.0");
    sandbox.set("CGO_ENABLED", "0");
  }

  @Test
  void checkSaysWhyCgoIsOffAndWhoImportsThePackage() throws IOException {
    publish(Map.of("code.go", CGO));
    module("", "app store@v1.1.0");
    assertEquals(List.of("error needs-cgo x.test/squeeze"), checkWithBuild().lines());
    assertHas(
        check().describe("needs-cgo"),
        "CGO_ENABLED is 0",
        "imported by x.test/store",
        Path.of("store@v1.1.0", "code.go") + ":2");
    sandbox.set("CGO_ENABLED", "");
    assertHas(
        check(open(usual -> usual.withPlatform("plan9", "386"))).describe("needs-cgo"),
        "another platform, plan9/386");
    sandbox.set("CGO_ENABLED", "1");
    go("", "list", "-deps", "./...");
    assertEquals(List.of(), check().lines());
  }

  @Test
  void aPackageForAnotherPlatformIsNotBlamedOnCgo() throws IOException {
    publish(Map.of("code.go", "//go:build plan9\n\n" + CGO));
    module("", "app store@v1.1.0");
    assertEquals(List.of("error package-error x.test/squeeze"), checkWithBuild().lines());
  }

  /** Go lists a package that has a test, and refuses it only in a build. */
  @ParameterizedTest
  @ValueSource(strings = {"README", "code_test.go"})
  void impactSaysSoBeforehand(String other) throws IOException {
    publish(Map.of("code.go", CGO, other, "package code\n"));
    module("", "app store@v1.0.0");
    try (VersionCatalog catalog =
        new VersionCatalog(open().model(), sandbox.environment(), Progress.NONE)) {
      Impact impact = Impact.of(catalog, dependency("x.test/store"), "v1.1.0", true);
      assertFalse(impact.breaking().isEmpty());
      assertHas(
          impact.breaking() + " " + impact.notes(),
          "After this change, x.test/squeeze needs cgo",
          "imported by x.test/store");
    }
    go("", "get", "x.test/store@v1.1.0");
    assertEquals(List.of("error needs-cgo x.test/squeeze"), checkWithBuild().lines());
  }
}
