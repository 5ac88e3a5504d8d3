package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.app.project.Sample;
import vendorscope.testing.Json;
import vendorscope.testing.Needs;

/** What docs/compatibility.md promises. */
class CompatibilityTest extends ProjectTestCase {
  private static final String CHANGES = " --dry-run --no-vendor --force";
  private static final String BUILDS = " --goos --goarch --tags --test";

  @Test
  void theHelpGroupsTheCommands() {
    root = sandbox.dir();
    String help = run("--help");
    assertTrue(
        help.matches("(?s).*\nHold versions:\n  pin .*\n  repin .*\nSet up:\n  init .*"), help);
    assertFalse(run("pin", "--help").contains("Hold versions"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "list --json -f" + BUILDS,
        "status --json",
        "why" + BUILDS,
        "tree" + BUILDS,
        "name",
        "novendor",
        "graph --format -o --packages --focus --depth --lens" + BUILDS,
        "check --json --sarif --build --fail-on --all" + BUILDS,
        "flatten --keep --copy" + CHANGES,
        "accept --reason --undo" + CHANGES,
        "versions --json --why --log",
        "outdated --json",
        "impact --json --no-build" + BUILDS,
        "upgrade --verify --pin-held" + CHANGES,
        "pin --reason --all" + CHANGES,
        "unpin --all" + CHANGES,
        "repin --all" + CHANGES,
        "use" + CHANGES,
        "init --no-ranges" + CHANGES,
        "add --source --from-gopath" + CHANGES,
        "remove" + CHANGES,
        "update --minimal" + CHANGES,
        "install --strip-vendor" + CHANGES,
        "migrate --to" + CHANGES,
        "undo" + CHANGES,
        "mirror",
        "report -o" + BUILDS,
        "sbom --format -o --program --goos --goarch --tags",
        "licenses --format --json" + BUILDS,
        "diff" + BUILDS,
        "completion"
      })
  void aCommandKeepsItsOptionsAndHasAnExample(String offered) {
    root = sandbox.dir();
    List<String> words =
        List.of((offered + " -C --tool --offline --all-modules --download-go").split(" "));
    String help = run(words.get(0), "--help");
    assertHas(help, "Example");
    words.stream()
        .skip(1)
        .forEach(
            option ->
                assertTrue(
                    Pattern.compile("\\s" + option + "[\\s=\\[]").matcher(help).find(), option));
    assertFalse(help.contains("\u001b"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          status --json                          | []              | name constraint version revision direct pinned reason
          check --json                           | []              | kind severity subject message locations
          check --json                           | [] locations [] | file line
          graph --format json                    | ''              | project nodes edges
          graph --format json                    | nodes []        | id name version place duplicate pinned missing packages
          graph --format json                    | edges []        | from to imports
          versions colors --json                 | ''              | dependency versions majors cached
          versions colors --json                 | versions []     | version revision date marks
          outdated --json                        | []              | name version allowed latest majors pinned warnings
          impact colors@v2.0.0 --json --no-build | ''              | dependency from to changes knockOn built
          impact colors@v2.0.0 --json --no-build | ''              | duplicatesGained duplicatesCured alreadyBroken breaking
          impact colors@v2.0.0 --json --no-build | changes []      | package name change compatible uses
          licenses --json                        | []              | name version license
          """)
  void jsonKeepsEachKeyInItsPlace(String command, String place, String keys) throws IOException {
    root = Sample.GARAGE.install(sandbox.environment());
    List<Json> objects = Json.parse(Commands.run(sandbox, root, command.split(" ")).out());
    for (String step : place.isEmpty() ? new String[0] : place.split(" ")) {
      objects =
          objects.stream()
              .flatMap(
                  each -> step.equals("[]") ? each.items().stream() : Stream.of(each.get(step)))
              .toList();
    }
    assertFalse(objects.isEmpty());
    for (Json each : objects) {
      Map<?, ?> object = assertInstanceOf(Map.class, each.value());
      assertEquals(
          List.of(), Stream.of(keys.split(" ")).filter(key -> !object.containsKey(key)).toList());
    }
  }

  @Test
  void readsFlattenedFoldersAndAcceptedFindingsOfFormatOne() throws IOException {
    root = Sample.GARAGE.install(sandbox.environment());
    Files.writeString(
        root.resolve("vendorscope.yaml"),
        """
        format: 1
        accepted:
        - kind: double-registration
          subject: example.test/db/pq
          reason: known
        flattened:
        - vendor/example.test/acme/vehicles/vendor/example.test/paint/colors
        """);
    run("install", "--force");
    assertFalse(exists("vendor/example.test/acme/vehicles/vendor"));
    assertHas(run("check", "--all"), "(accepted: known)");
  }

  @Test
  void bashCompletesCommandsAndOptions() throws IOException {
    root = sandbox.dir();
    Files.writeString(
        root.resolve("complete"),
        run("completion")
            + """

            ask() { COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); COMP_LINE="$*"; _complete_vendorscope; echo "${COMPREPLY[*]}"; }
            ask vendorscope flat
            ask vendorscope check --sa
            """);
    assertEquals(
        "flatten\n--sarif\n", sandbox.run(root, Map.of(), Needs.program("bash"), "complete").out());
  }
}
