package vendorscope.internal.finding.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.testing.ModuleFixture;
import vendorscope.testing.Needs;

/** The lines of go.mod that the project needs for a dependency, for its tests or for a tool. */
class TidyLinesTest extends ModuleFixture {
  /** Like a module from before go.mod, crop does not require what its test needs. */
  @ParameterizedTest
  @ValueSource(strings = {"1.15", "1.21"})
  void aLineThatADependencysTestNeedsThroughAnotherPackageIsNeeded(String go) throws IOException {
    proxy.publish("resize v1.0.0 go1.15");
    proxy.publish(
        "crop v1.0.0 go1.15",
        Map.of(
            "code_test.go",
            "package code\nimport _ \"x.test/crop/sizer\"\n",
            "sizer/s.go",
            "package sizer\nimport _ \"x.test/resize\"\n"));
    module("", "app go" + go + " crop@v1.0.0");
    assertHas(read("go.mod"), "x.test/resize v1.0.0 // indirect");
    assertEquals(List.of(), check().lines());
    go("", "get", "x.test/log@v1.0.0");
    assertHas(check().only("untidy").message(), "In go.mod, x.test/log is not needed.");
    fix("untidy");
    go("", "mod", "tidy", "-diff");
  }

  @Test
  void aToolThatIsNotThereIsAWarningAtItsLine() throws IOException {
    proxy.publish("gen v1.0.0");
    module("", "app go1.24.0 tool:gen@v1.0.0");
    assertEquals(List.of(), check().lines());
    edit("go.sum", read("go.sum").lines().findFirst().orElseThrow(), "");
    assertHas(
        check().describe("missing"),
        "warning: A tool line of go.mod names x.test/gen, and go.sum has no line",
        "go.mod:");
    fix("missing");
    go("", "mod", "edit", "-droprequire=x.test/gen");
    fix("missing");
    go("", "list", "tool");
    edit("go.mod", "tool x.test/gen", "tool x.test/gen\ntool x.test/app/gone");
    go("", "list", "-deps", "./...");
    assertEquals(List.of("warning missing x.test/app/gone"), check().lines());
  }

  @ParameterizedTest
  @CsvSource({"1.21, web, false", "1.16, log, false", "1.16, log, true"})
  void aModuleThatOnlyAnotherRequiresNeedsItsOwnLine(String go, String imported, boolean vendored)
      throws IOException {
    proxy.publish("web v1.0.0 go1.16 log@v1.0.0", "log v1.0.0 go1.16");
    module("", "app go" + go + " web@v1.0.0");
    go("", "mod", "edit", "-droprequire=x.test/log");
    if (vendored) {
      go("", "mod", "vendor");
    }
    write("more.go", "package code\nimport _ \"x.test/" + imported + "\"\n");
    assertEquals(
        1, sandbox.run(root, Map.of(), Needs.program("go"), "list", "-deps", "./...").status());
    assertEquals(List.of("error stale-lock x.test/log"), check().lines());
    fixEvident("stale-lock");
    go("", "list", "-deps", "./...");
  }
}
