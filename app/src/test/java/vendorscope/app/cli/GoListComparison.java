package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import vendorscope.testing.Json;
import vendorscope.testing.Needs;
import vendorscope.testing.Sandbox;

/**
 * Holds {@code list --json} equal to the real {@code go list}, field by field, on three platforms.
 */
final class GoListComparison {
  private static final List<String> FIELDS =
      List.of(
          "Dir",
          "Name",
          "Standard",
          "GoFiles",
          "CgoFiles",
          "Imports",
          "TestImports",
          "XTestImports");
  private static final List<String> MODULE_FIELDS =
      List.of("Path", "Version", "Main", "Indirect", "Dir");

  private GoListComparison() {}

  static void assertSame(Sandbox sandbox, Path dir, String... arguments) throws IOException {
    assertSame(sandbox, dir, Map.of(), arguments);
  }

  /**
   * Compares in a folder.
   *
   * @param forGo variables that the go command needs in order to see the layout as we do
   * @param arguments patterns, and perhaps {@code --tags=...}, which both programs take
   */
  static void assertSame(Sandbox sandbox, Path dir, Map<String, String> forGo, String... arguments)
      throws IOException {
    for (String platform : List.of("linux/amd64", "windows/amd64", "darwin/arm64")) {
      // Go indexes files once they are two seconds old, and then treats a malformed one
      // differently.
      sandbox.set("GODEBUG", "goindex=0");
      String[] parts = platform.split("/");
      Map<String, String> variables = new HashMap<>(forGo);
      variables.putAll(Map.of("GOOS", parts[0], "GOARCH", parts[1]));
      Sandbox.Result go =
          sandbox.run(
              dir,
              variables,
              Needs.program("go"),
              with(arguments, "list", "-e", "-deps", "-json", "-pgo=off", "-buildvcs=false"));
      assertEquals(0, go.status(), go.err());
      Map<String, Map<String, String>> expected = digest(go.out());
      Map<String, Map<String, String>> actual =
          digest(
              Commands.output(
                  sandbox,
                  dir,
                  with(arguments, "list", "--goos", parts[0], "--goarch", parts[1], "--json")));
      assertFalse(expected.isEmpty());
      List<String> differences = new ArrayList<>();
      Stream.concat(expected.keySet().stream(), actual.keySet().stream())
          .distinct()
          .forEach(
              id -> {
                if (!expected.containsKey(id) || !actual.containsKey(id)) {
                  differences.add(
                      id + " is listed only by " + (expected.containsKey(id) ? "go" : "us"));
                } else {
                  expected
                      .get(id)
                      .forEach(
                          (field, value) -> {
                            if (!value.equals(actual.get(id).get(field))) {
                              differences.add(
                                  id
                                      + " "
                                      + field
                                      + ": go "
                                      + value
                                      + ", we "
                                      + actual.get(id).get(field));
                            }
                          });
                }
              });
      assertEquals(List.of(), differences, platform);
    }
  }

  private static String[] with(String[] last, String... first) {
    return Stream.concat(Stream.of(first), Stream.of(last)).toArray(String[]::new);
  }

  private static Map<String, Map<String, String>> digest(String output) throws IOException {
    Map<String, Map<String, String>> packages = new TreeMap<>();
    for (Json each : Json.parse(output)) {
      Map<String, String> fields = new TreeMap<>();
      FIELDS.forEach(field -> fields.put(field, each.get(field).text()));
      for (String field : MODULE_FIELDS) {
        fields.put("Module." + field, each.get("Module").get(field).text());
        fields.put("Replace." + field, each.get("Module").get("Replace").get(field).text());
      }
      fields.put("has Error", String.valueOf(each.get("Error").value() != null));
      // Inside a cycle, what go list gives as Deps depends on where it entered.
      fields.put(
          "Deps", each.get("ImportPath").text().contains("cycle") ? "" : each.get("Deps").text());
      packages.put(each.get("ImportPath").text(), fields);
    }
    return packages;
  }
}
