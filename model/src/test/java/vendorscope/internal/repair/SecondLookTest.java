package vendorscope.internal.repair;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vendorscope.internal.machine.FileTrees;
import vendorscope.testing.ModuleText;
import vendorscope.testing.Repaired;

/** A fix is tried before it is saved. */
class SecondLookTest extends RepairTestCase {

  @Test
  void aFixThatLoadsButDoesNotCompileIsNotWritten() throws IOException {
    publish("web v1.0.0", "func Old() {}");
    proxy.publish("web v1.1.0", Map.of("extra/e.go", "package extra\n"));
    app("web@v1.0.0", "var _ = web.Old");
    write("new.go", "package code\nimport _ \"x.test/web/extra\"\n");
    Repaired repaired = repair();
    assertLeft(
        repaired,
        "missing x.test/web/extra: Its fix was tried",
        "undefined: web.Old",
        "vendorscope use x.test/web@v1.1.0");
  }

  @Test
  void aFixBringsTheCureOfWhatItBreaks() throws IOException {
    publish("web v1.0.0", "func Old() {}");
    proxy.publish("web v1.1.0", Map.of("extra/e.go", "package extra\n"));
    publish("ui v1.0.0 web@v1.0.0", "var _ = web.Old");
    publish("ui v1.0.1 web@v1.0.0", "");
    app("ui@v1.0.0 web@v1.0.0", "");
    write("new.go", "package code\nimport _ \"x.test/web/extra\"\n");
    assertMended(repair());
    assertSound("ui", "v1.0.1", "");
  }

  @Test
  void oneFixThatCannotBeMadeDoesNotHoldUpTheOthers() throws IOException {
    app("log@v1.0.0", "");
    write("go.sum", "");
    write("new_freebsd.go", "package code\nimport _ \"x.test/absent\"\n");
    Repaired repaired = repair();
    assertHas(repaired.said(), "missing x.test/absent: Its fix cannot be made");
    go("", "build", "./...");
  }

  @Test
  void theNextMajorVersionIsAddedToAVendoredModule() throws IOException {
    proxy.publish("log/v2 v2.0.0");
    app("log@v1.0.0", "");
    go("", "mod", "vendor");
    write("new.go", "package code\nimport _ \"x.test/log/v2\"\n");
    assertMended(repair());
    assertSound("log/v2", "v2.0.0", "");
    assertTrue(exists("vendor/x.test/log/v2/code.go"));
  }

  @Test
  void aDependencysTestThatStopsTheTidyIsMendedOrPassedOver() throws IOException {
    Map<String, String> test = Map.of("code_test.go", "package code\nimport _ \"x.test/fakes\"\n");
    proxy.publish("stack v1.0.0", test);
    proxy.publish("stack v1.0.1", test);
    ModuleText.write(root, "app stack@v1.0.0 log@v1.0.0");
    go("", "mod", "tidy", "-e");
    edit("code.go", "import _ \"x.test/log\"", "");
    assertHas(
        repair("untidy").said(), "A test of x.test/stack needs x.test/fakes", "go mod tidy -e");
    assertFalse(read("go.mod").contains("x.test/log"));

    proxy.publish("stack v1.0.2", "stack v1.1.0");
    assertHas(repair("untidy").said(), "v1.0.2 mends that");
    assertSound("stack", "v1.0.2", "");
  }

  @Test
  void aSoundProjectIsDownloadedAndBuiltAndLeftAlone() throws IOException {
    app("log@v1.0.0", "");
    go("", "clean", "-modcache");
    Repaired repaired = repair();
    assertTrue(repaired.builds() && !repaired.wrote() && !repaired.fails(), repaired.said());
    assertEquals(List.of(), check().findings());
  }

  @Test
  void nothingIsDroppedWhileTheImportsOfAFileCannotBeRead() throws IOException {
    proxy.publish("web v1.0.0 log@v1.0.0");
    app("web@v1.0.0", "");
    go("", "mod", "vendor");
    go("", "mod", "edit", "-droprequire", "x.test/log");
    String code = read("code.go");
    write("code.go", "<<<<<<< HEAD\n" + code);
    assertLeft(repair(), "would drop code that x.test/app may import");
    write("code.go", code);
    assertMended(repair());
    assertSound("log", "v1.0.0", "");
  }

  @Test
  void aPackageThatTheCacheHasLostIsNotBlamedOnItsVersion() throws IOException {
    app("log@v1.0.0", "");
    FileTrees.delete(sandbox.dir().resolve("gopath/pkg/mod/x.test/log@v1.0.0/code.go"));
    FileTrees.write(sandbox.dir().resolve("gopath/pkg/mod/x.test/log@v1.0.0/README"), "");
    assertLeft(repair(), "The module cache has lost x.test/log", "go clean -modcache");
  }

  @Test
  void aFixThatTheNetworkFailsDoesNotHoldUpTheOthers() throws IOException {
    proxy.publish("web v1.0.0");
    module("tools", "tools log@v1.0.0");
    write("go.work", "go 1.21\nuse .\nuse ./tools\n");
    module("", "app log@v1.0.0");
    go("", "mod", "edit", "-replace", "x.test/log=./gone");
    write("tools/new_freebsd.go", "package code\nimport _ \"x.test/web\"\n");
    proxy.drop(".*web.*");
    assertHas(repair().said(), "missing x.test/web: Its fix could not be tried");
    assertFalse(read("go.mod").contains("gone"));
  }
}
