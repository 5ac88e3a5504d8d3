package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vendorscope.testing.Json;
import vendorscope.testing.VulnerabilityData;

/** What {@code diff} and a dry run say of vulnerabilities, and the keys of its JSON. */
class DiffTest extends ModuleTestCase {

  @Test
  void aVulnerabilityThatComesOrIsNowImportedIsNamedWithItsCause() throws IOException {
    proxy.publish("zip v1.0.0", "web v1.0.0 log@v1.0.0", "web v1.1.0 log@v1.1.0+extra zip@v1.0.0");
    proxy.publish("log v1.1.0", Map.of("extra/e.go", "package extra\n"));
    new VulnerabilityData()
        .add("T-NEW", "x.test/zip 0..")
        .add("T-DEEPER", "x.test/log 0.. x.test/log/extra")
        .add("T-FIXED", "x.test/web 0..1.1.0")
        .install(sandbox);
    module("", "app web@v1.0.0");
    sandbox.git(root, "init", "-q");
    sandbox.git(root, "add", "-A");
    sandbox.git(root, "commit", "-qm", "Start");

    assertHas(
        run("use", "web@v1.1.0", "--dry-run"),
        "brings in 1 vulnerability (1 imported): T-NEW",
        "fixes 1 vulnerability: T-FIXED",
        "Not checked: findings");
    run("use", "web@v1.1.0");
    assertHas(run("diff", "HEAD"), "Not checked: vulnerabilities");
    assertHas(
        run("diff", "HEAD", "--vulns"), "2 vulnerabilities gained, through x.test/web", "T-DEEPER");
    Json zip =
        Json.parse(Commands.run(sandbox, root, "diff", "HEAD", "--vulns", "--json").out())
            .get(0)
            .get("dependencies")
            .items()
            .get(2);
    assertEquals(
        List.of("x.test/zip", "", "v1.0.0", "x.test/web", "T-NEW", "1"),
        List.of(
            zip.get("name").text(),
            zip.get("from").text(),
            zip.get("to").text(),
            zip.get("causes").items().get(0).text(),
            zip.get("vulnerabilitiesGained").items().get(0).text(),
            zip.get("lines").text()));
    assertEquals(2, Commands.run(sandbox, root, "diff", "HEAD", "--db", "x").status());
  }
}
