package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.internal.project.Dependency;
import vendorscope.testing.LegacyRecipes;
import vendorscope.testing.Sandbox;

/** The newest versions that work. */
class UpgradeTest extends ProjectTestCase {
  private static final int DEPENDENCIES = 20;

  @Test
  void holdsExactlyTheTwoOfTwentyThatBreakInFewBuilds() throws IOException {
    root = sandbox.install(twenty(Set.of(4, 15)));
    sandbox.go(root, "mod", "tidy");
    String said = run("upgrade", "--verify", "build", "--pin-held");
    for (int i = 0; i < DEPENDENCIES; i++) {
      Dependency dependency = dependency("x.test/d" + i);
      assertEquals(i == 4 || i == 15, dependency.pinned(), said);
      assertEquals(dependency.pinned() ? "v1.2.0" : "v1.3.0", dependency.version(), said);
    }
    assertHas(dependency("x.test/d15").pin().reason(), "v1.3.0 breaks", "undefined: d15.F");
    Matcher builds = Pattern.compile("That took (\\d+) builds").matcher(said);
    assertTrue(builds.find() && Integer.parseInt(builds.group(1)) <= 25, said);
    assertEquals("", prints());
  }

  @Test
  void testsHoldBackWhatOnlyBehavesDifferently() throws IOException {
    start("glide");
    Files.writeString(
        root.resolve("main_test.go"),
        """
        package main
        import ("strings"; "testing"; "github.com/acme/web")
        func TestLog(t *testing.T) {
          if !strings.HasSuffix(web.Version, "log 1.0") { t.Fatal("another log") }
        }
        """);
    assertHas(
        run("upgrade", "--verify", "test"),
        "This runs the project's tests",
        "Hold " + LegacyRecipes.LOG,
        "another log");
    assertEquals("web 1.1+, log 1.0", prints());
    run("upgrade", "--verify", "build");
    assertEquals("web 1.1+, log 1.1", prints());
  }

  @Test
  void aProjectThatIsBrokenAlreadyIsToldSo() throws IOException {
    start("dep");
    edit("main.go", "web.Version", "web.Absent");
    refused("does not build as it is", "upgrade", "--verify", "build");
  }

  @ParameterizedTest
  @CsvSource({"--goos, plan9", "--goarch, riscv64", "--tags, fancy"})
  void theOptionsThatChooseABuildReachTheCompiler(String option, String value) throws IOException {
    root =
        sandbox.install(
            twenty(Set.of())
                + "-- x.test/d1@v1.3.0/only.go --\n//go:build "
                + value
                + "\n\npackage d1\nvar _ = absent\n");
    sandbox.go(root, "mod", "tidy");
    assertHas(
        run("upgrade", "--verify", "build", option, value, "d0", "d1"),
        "Hold x.test/d1 at v1.2.0",
        "undefined: absent");
    assertEquals("v1.3.0", dependency("x.test/d0").version());
    run("upgrade", "--verify", "build", "d1");
    assertEquals("v1.3.0", dependency("x.test/d1").version());
  }

  private static String twenty(Set<Integer> breaking) {
    StringBuilder recipe = new StringBuilder();
    StringBuilder files = new StringBuilder();
    StringBuilder requires = new StringBuilder();
    StringBuilder imports = new StringBuilder();
    StringBuilder calls = new StringBuilder();
    for (int i = 0; i < DEPENDENCIES; i++) {
      String name = "x.test/d" + i;
      for (int minor = 0; minor <= 3; minor++) {
        recipe.append("module " + name + " v1." + minor + ".0 2020-01-01\n");
        files.append(
            "-- "
                + name
                + "@v1."
                + minor
                + ".0/d.go --\npackage d"
                + i
                + "\nfunc "
                + (minor == 3 && breaking.contains(i) ? "G" : "F")
                + "() {}\n");
      }
      requires.append("require " + name + " v1.0.0\n");
      imports.append("import \"" + name + "\"\n");
      calls.append("d" + i + ".F()\n");
    }
    return recipe
        + "project app\n"
        + files
        + "-- app/go.mod --\nmodule x.test/app\ngo 1.21\n"
        + requires
        + "-- app/main.go --\npackage main\n"
        + imports
        + "func main() {\n"
        + calls
        + "}\n";
  }

  @Test
  void holdsWhatDoesNotLinkOrCannotBeInstalledAndLeavesWhatNoBuildCanJudge() throws IOException {
    root =
        sandbox.install(
            twenty(Set.of())
                    .replace(
                        "d1@v1.3.0/d.go --\npackage d1\nfunc F() {}",
                        "d1@v1.3.0/d.go --\n"
                            + "package d1\n"
                            + "import _ \"unsafe\"\n"
                            + "//go:linkname F runtime.gone\n"
                            + "func F()\n"
                            + "-- x.test/d1@v1.3.0/d.s --")
                + "-- x.test/d2@v1.3.0/go.mod --\n"
                + "module x.test/d2\n"
                + "require x.test/absent v1.0.0\n");
    sandbox.go(root, "mod", "tidy");
    edit("main.go", "import \"x.test/d3\"\n", "");
    edit("main.go", "d3.F()\n", "");
    Sandbox.Result result =
        Commands.run(sandbox, root, "upgrade", "--verify", "build", "d0", "d1", "d2", "d3");
    assertEquals(1, result.status());
    assertHas(
        result.out() + result.err(), "runtime.gone", "x.test/absent", "Nothing imports it on");
    assertEquals(
        List.of("v1.3.0", "v1.2.0", "v1.2.0", "v1.0.0"),
        Stream.of(0, 1, 2, 3).map(i -> dependency("x.test/d" + i).version()).toList(),
        result.err());
  }
}
