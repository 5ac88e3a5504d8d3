package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vendorscope.app.project.Sample;
import vendorscope.testing.Sandbox;

/** Moving a project to another module path. The real go and gofmt are the judges. */
class SwitchTest extends ModuleTestCase {
  private static final String FORMATTED =
      """
      package code

      import (
      \t_ "x.test/log" // first
      \t_ "x.test/log/extra"
      \t_ "x.test/logger" // another module
      )

      const text = "x.test/log"
      """;

  @Test
  void rewritesOnlyImportsForEveryBuildAndIsUndoneAsOne() throws IOException {
    Map<String, String> extra = Map.of("extra/e.go", "package extra\n");
    proxy.publish("log v1.3.0", extra);
    proxy.publish("zap/v2 v2.0.0", extra);
    proxy.publish("logger v1.0.0");
    write("a.go", FORMATTED);
    write("b_windows.go", "package  code\r\nimport   _ `x.test/log`\r\n");
    write("c_test.go", "//go:build slow\n\npackage code\n\nimport _ \"x.test/log/extra\"\n");
    write("testdata/d.go", FORMATTED);
    module("", "app log@v1.3.0");
    go("", "mod", "vendor");
    Map<String, String> before = Sandbox.snapshot(root);
    assertHas(
        run("switch", "log", "x.test/zap/v2"), "The project and its tests compile.", "in 4 files");
    assertSound("zap/v2", "v2.0.0", "");
    assertHas(
        read("a.go"),
        "\t_ \"x.test/logger\" // another module\n"
            + "\t_ \"x.test/zap/v2\" // first\n"
            + "\t_ \"x.test/zap/v2/extra\"\n",
        "const text = \"x.test/log\"");
    assertEquals("package  code\r\nimport   _ `x.test/zap/v2`\r\n", read("b_windows.go"));
    assertHas(read("c_test.go"), "x.test/zap/v2/extra");
    assertEquals(FORMATTED, read("testdata/d.go"));
    assertFalse(read("go.mod").contains("x.test/log ") || exists("vendor/x.test/log"));
    run("undo");
    assertEquals(before, Sandbox.snapshot(root));
  }

  @Test
  void aPackageKeepsTheNameByWhichAFileKnowsIt() throws IOException {
    proxy.publish("yaml v1.0.0", Map.of("code.go", "package yaml\nconst A = 1\n"));
    proxy.publish("goyaml v1.0.0", Map.of("code.go", "package goyaml\nconst A = 1\n"));
    write("a.go", "package code\n\nimport \"x.test/yaml\"\n\nconst a = yaml.A\n");
    write("b.go", "package code\n\nimport y \"x.test/yaml\"\n\nconst b = y.A\n");
    module("", "app yaml@v1.0.0");
    run("switch", "yaml", "x.test/goyaml@v1.0.0");
    assertSound("goyaml", "v1.0.0", "");
    assertHas(read("a.go"), "import yaml \"x.test/goyaml\"\n");
    assertHas(read("b.go"), "import y \"x.test/goyaml\"\n");
  }

  @Test
  void theImportsOfANewMajorAreComparedWithThoseOfTheOld() throws IOException {
    String code = "package code\nimport _ \"unsafe\"\n";
    proxy.publish("kit v1.0.0", Map.of("code.go", code));
    proxy.publish("kit/v2 v2.0.0", Map.of("code.go", code + "import _ \"os/exec\"\n"));
    module("", "app kit@v1.0.0");
    assertHas(
        run("impact", "kit", "--switch", "x.test/kit/v2", "--no-build"),
        "- newly imports os/exec\n");
  }

  @Test
  void theVerdictComesFirst() throws IOException {
    String sub = "package sub\ntype T struct{}\n";
    String same = "package code\nimport \"%s/sub\"\nfunc Same() sub.T { return sub.T{} }\n";
    proxy.publish(
        "kit v1.0.0",
        Map.of("sub/s.go", sub, "code.go", same.formatted("x.test/kit") + "func Gone() {}\n"));
    proxy.publish(
        "kit/v2 v2.0.0", Map.of("sub/s.go", sub, "code.go", same.formatted("x.test/kit/v2")));
    write(
        "a.go",
        "package code\n\nimport kit \"x.test/kit\"\n\nvar _ = kit.Same()\nvar _ = kit.Gone\n");
    module("", "app kit@v1.0.0");
    String impact = failing("impact", "kit", "--switch", "x.test/kit/v2");
    assertHas(
        impact,
        "to x.test/kit/v2 v2.0.0",
        "breaks 1 use",
        "Gone removed",
        "a.go:6",
        "It breaks the build");
    assertFalse(impact.contains("Same"), impact);
    refused("--force", "switch", "kit", "x.test/kit/v2");
    run("switch", "kit", "x.test/kit/v2", "--force");
    assertHas(read("a.go"), "x.test/kit/v2");
  }

  @Test
  void saysWhoStillHoldsTheOldOneInEveryModuleOfAWorkspace() throws IOException {
    proxy.publish("log/v2 v2.0.0", "log/v2 v2.1.0", "web v1.0.0 log@v1.0.0");
    module("a", "a log@v1.1.0 web@v1.0.0");
    module("b", "b log@v1.1.0 log/v2@v2.0.0");
    write("go.work", "go 1.21\n\nuse (\n\t./a\n\t./b\n)\n");
    assertHas(only("major-versions"), "vendorscope switch x.test/log x.test/log/v2");
    assertHas(
        run("switch", "x.test/log", "x.test/log/v2", "--no-build"),
        "x.test/log stays in the build, because it is imported by x.test/web.");
    assertSound("log/v2", "v2.0.0", "a", "b");
    assertSound("log", "v1.1.0", "a");
    refused("nothing to switch", "switch", "x.test/log", "x.test/log/v2", "--no-build");
  }

  @Test
  void refusesWhatCannotWork() throws IOException {
    proxy.publish("log v1.3.0", Map.of("extra/e.go", "package extra\n"));
    proxy.publish("log/v2 v2.0.0");
    module("", "app log@v1.3.0+extra");
    refused("has no package x.test/log/v2/extra", "switch", "log", "x.test/log/v2", "--force");
    refused("x.test/log/v3", "switch", "log", "x.test/log/v3");
    assertEquals(2, Commands.run(sandbox, root, "switch", "log", "x.test/log").status());
    root = Sample.GARAGE.install(sandbox.environment());
    refused("switch is for Go modules", "switch", "yaml.v2", "example.test/yaml.v3");
  }
}
