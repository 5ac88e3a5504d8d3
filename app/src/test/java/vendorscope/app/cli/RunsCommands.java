package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.project.Dependency;
import vendorscope.testing.Json;
import vendorscope.testing.Sandbox;

/** Runs commands on the project of a fixture, and reads what {@code check} prints. */
interface RunsCommands {
  Sandbox sandbox();

  Path root();

  /** Everything that a command says, which must succeed. */
  default String run(String... arguments) {
    Sandbox.Result result = Commands.run(sandbox(), root(), arguments);
    assertEquals(0, result.status(), result.err());
    return result.out() + result.err();
  }

  /** Expects a refusal that names a cause and writes nothing, and returns all that was said. */
  default String refused(String cause, String... arguments) throws IOException {
    Map<String, String> before = Sandbox.snapshot(root());
    Sandbox.Result result = Commands.run(sandbox(), root(), arguments);
    assertEquals(1, result.status(), result.out() + result.err());
    assertHas(result.err(), cause);
    assertEquals(before, Sandbox.snapshot(root()));
    return result.err();
  }

  /** Expects exit status 1, and returns all that was said. */
  default String failing(String... arguments) {
    Sandbox.Result result = Commands.run(sandbox(), root(), arguments);
    assertEquals(1, result.status(), result.out() + result.err());
    return result.out() + result.err();
  }

  /** Each finding as "severity kind subject". */
  default List<String> found(String... options) throws IOException {
    return findings(options).stream().map(RunsCommands::line).toList();
  }

  private static String line(Json finding) {
    return finding.get("severity").text()
        + " "
        + finding.get("kind").text()
        + " "
        + finding.get("subject").text();
  }

  default List<Json> findings(String... options) throws IOException {
    Sandbox.Result result =
        Commands.run(
            sandbox(),
            root(),
            Stream.concat(Stream.of("check", "--json"), Stream.of(options)).toArray(String[]::new));
    assertTrue(result.status() <= 1, result.err());
    return Json.parse(result.out()).get(0).items();
  }

  default List<Json> ofKind(String kind, String... options) throws IOException {
    return findings(options).stream().filter(each -> each.get("kind").text().equals(kind)).toList();
  }

  /** The only finding of a kind: its severity, message and places. */
  default String only(String kind, String... options) throws IOException {
    List<Json> all = ofKind(kind, options);
    assertEquals(1, all.size(), found(options).toString());
    return describe(all.get(0));
  }

  /**
   * Runs {@code fix}, and expects that a kind of finding is gone, that no error has come, and that
   * whatever moved was named. Returns all that was said.
   */
  default String fixes(String kind, String... arguments) throws IOException {
    List<String> fixable =
        ofKind(kind).stream()
            .filter(each -> each.get("fixable").text().equals("true"))
            .map(RunsCommands::line)
            .toList();
    assertFalse(fixable.isEmpty(), found().toString());
    List<String> before = found();
    Map<String, String> was = versions();
    String said = run(Stream.concat(Stream.of("fix"), Stream.of(arguments)).toArray(String[]::new));
    assertEquals(
        List.of(),
        found().stream()
            .filter(
                each ->
                    fixable.contains(each) || (each.startsWith("error") && !before.contains(each)))
            .toList(),
        said);
    Map<String, String> now = versions();
    Stream.concat(was.keySet().stream(), now.keySet().stream())
        .filter(name -> !Objects.equals(was.get(name), now.get(name)))
        .forEach(name -> assertHas(said, name));
    return said;
  }

  private Map<String, String> versions() {
    return sandbox().open(root()).dependencies().stream()
        .collect(
            Collectors.toMap(Dependency::name, each -> each.version() + " " + each.revision()));
  }

  static String describe(Json finding) {
    return finding.get("severity").text()
        + ": "
        + finding.get("message").text()
        + "\n"
        + finding.get("locations").items().stream()
            .map(each -> each.get("file").text() + ":" + each.get("line").text() + "\n")
            .collect(Collectors.joining())
        + finding.get("diff").text();
  }
}
