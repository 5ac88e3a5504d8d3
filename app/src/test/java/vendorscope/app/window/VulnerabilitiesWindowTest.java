package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import vendorscope.app.project.Sample;
import vendorscope.internal.fact.Facts;
import vendorscope.testing.Needs;

/** Vulnerabilities in the real window, with the sample's own database. */
class VulnerabilitiesWindowTest extends WindowTestCase {
  private static final String STYLE = "example.test/term/style";

  private Path lookUp() {
    sandbox.goOffline();
    Path root = open(Sample.WEATHER.install(sandbox.environment()));
    awaitChecks();
    click("#show-vulnerabilities");
    awaitText("#inspector", "1 imported, according to the database of 2024-04-16");
    return root;
  }

  @Test
  void theSamplesVulnerabilityIsFoundAndFixedOffline() throws IOException {
    Needs.program("go");
    Path root = lookUp();
    click("#show-vulnerabilities");
    click("Vulnerable");
    awaitText("#inspector", "In v0.4.0; fixed in v0.5.0.");
    assertEquals(
        "vulnerable",
        ask(
            () ->
                model()
                    .facts()
                    .get()
                    .column(Facts.VULNERABILITIES)
                    .orElseThrow()
                    .level(STYLE)
                    .text()));
    click("#part-versions");
    click("#look-up");
    awaitText("#versions", "first fixed");
    awaitText("#versions", "affected");
    click("#change-version");
    fill("#version", "v0.4.0");
    awaitText("#inspector", "v0.4.0 is affected by SAMPLE-2024-0001; the fix is in v0.5.0.");
    click("#part-findings");
    click("Update to v0.5.0");
    awaitText("#preview", "1 vulnerability fixed");
    click("#review-and-save");
    click("1 vulnerability fixed");
    awaitText("#row-pane", "Fixes 1 vulnerability: SAMPLE-2024-0001");
    save();
    assertTrue(Files.readString(root.resolve("go.mod")).contains(STYLE + " v0.5.0"));
    await(
        "a new scan",
        () ->
            session()
                .vulnerabilities()
                .shown()
                .get()
                .filter(result -> result.findings().isEmpty())
                .isPresent());
  }

  @Test
  void oneIsAcceptedUntilADay() throws IOException {
    Path root = lookUp();
    click("#tab-table");
    awaitText("#panes", "Vulnerabilities");
    pick("Vulnerable");
    click("Accept…");
    fill("#accept-reason", "only our own text");
    fill("#accept-until", "soon");
    click("#accept");
    awaitText("#acceptance", "is not a date");
    fill("#accept-until", "2999-01-01");
    click("#accept");
    awaitText("#inspector", "Accepted: only our own text, until 2999-01-01");
    click("#review-and-save");
    save();
    assertTrue(Files.readString(root.resolve("vendorscope.yaml")).contains("until: 2999-01-01"));
  }
}
