package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.project.Dependency;
import vendorscope.testing.Json;
import vendorscope.testing.Needs;
import vendorscope.testing.Sandbox;

/** Reads what {@code check} finds. */
abstract class FindingTestCase extends ProjectTestCase {
  /** Each finding as "severity kind subject". */
  List<String> found(String... options) throws IOException {
    return findings(options).stream().map(FindingTestCase::line).toList();
  }

  private static String line(Json finding) {
    return finding.get("severity").text()
        + " "
        + finding.get("kind").text()
        + " "
        + finding.get("subject").text();
  }

  List<Json> findings(String... options) throws IOException {
    Sandbox.Result result =
        Commands.run(
            sandbox,
            root,
            Stream.concat(Stream.of("check", "--json"), Stream.of(options)).toArray(String[]::new));
    assertTrue(result.status() <= 1, result.err());
    return Json.parse(result.out()).get(0).items();
  }

  List<Json> ofKind(String kind, String... options) throws IOException {
    return findings(options).stream().filter(each -> each.get("kind").text().equals(kind)).toList();
  }

  /** The only finding of a kind: its severity, message and places. */
  String only(String kind, String... options) throws IOException {
    List<Json> all = ofKind(kind, options);
    assertEquals(1, all.size(), found(options).toString());
    return describe(all.get(0));
  }

  /**
   * Runs {@code fix}, and expects that a kind of finding is gone, that no error has come, and that
   * whatever moved was named. Returns all that was said.
   */
  String fixes(String kind, String... arguments) throws IOException {
    List<String> fixable =
        ofKind(kind).stream()
            .filter(each -> each.get("fixable").text().equals("true"))
            .map(FindingTestCase::line)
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
    return sandbox.open(root).dependencies().stream()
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

  /** Writes a project without a manifest into the sandbox's GOPATH. */
  void inGopath(String archive) throws IOException {
    root = sandbox.write("gopath/src/x.test/app", archive);
  }

  Sandbox.Result goInGopath(String... arguments) throws IOException {
    return sandbox.run(root, Map.of("GO111MODULE", "off"), Needs.program("go"), arguments);
  }
}
