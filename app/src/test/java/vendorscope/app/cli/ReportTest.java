package vendorscope.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import vendorscope.app.project.Sample;
import vendorscope.internal.view.report.LicenceTable;
import vendorscope.testing.Needs;
import vendorscope.testing.Sandbox;

/** The report in a real browser, and that text from a project stays text in every export. */
class ReportTest extends ProjectTestCase {
  private static final String MARKUP =
      "<img src=x onerror=\"document.title='run'\"></script>{{rows}} $1";
  private static final String FOLDER = "=<b>&\"x`|[a](b)\u001b[31m";

  @Test
  void isClickedThroughInABrowser() throws IOException {
    root = Sample.GARAGE.install(sandbox.environment());
    edit("vendor/example.test/acme/store/store.go", "keeps records", MARKUP);
    run("pin", "cli", "--reason", MARKUP);
    sandbox.write(
        sandbox.dir().relativize(root.resolve("cmd").resolve(FOLDER)).toString(),
        "-- main.go --\n// Command " + MARKUP + "\npackage main\n");
    Sandbox.edit(
        root.resolve("vendorscope.yaml"),
        text ->
            text
                + "tour:\n"
                + "- title: <i>Ours</i>\n"
                + "  text: <i>x</i>\n"
                + "  packages: [cmd/garage, example.test/db/pq]\n");
    run("report", "-o", "report.html");
    assertFalse(read("report.html").contains(sandbox.dir().toString()));

    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Needs.program("chromium").toFile())
            .addArguments(
                "--headless",
                "--no-sandbox",
                "--window-size=1440,900",
                "--disable-gpu",
                "--disable-background-networking",
                "--disable-component-update",
                "--user-data-dir=" + sandbox.dir().resolve("browser"));
    ChromeDriver browser =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(Needs.program("chromedriver").toFile())
                .withEnvironment(Map.of("HOME", sandbox.environment().home().toString()))
                .build(),
            options);
    try {
      browser.get(root.resolve("report.html").toUri().toString());
      assertEquals("example.test/acme/garage: dependencies", browser.getTitle());
      assertHas(text(browser, "main"), "Package store " + MARKUP, "panics at start");
      pointAndClick(browser);
      takeTheTour(browser);
      assertEquals(
          List.of(),
          browser.findElements(
              By.cssSelector("img, link, iframe, [src], dt b, .step i:not(.key i)")));
      browser.findElement(By.id("search")).sendKeys("apache yaml");
      assertEquals(
          List.of("example.test/yaml.v2", "example.test/yaml.v3"),
          browser.findElements(By.cssSelector("tbody tr")).stream()
              .filter(WebElement::isDisplayed)
              .map(row -> row.getText().split("\\s")[0])
              .toList());
      assertEquals("2 of 9", text(browser, "#count"));
      assertEquals(Set.of("yaml.v2", "yaml.v3"), names(browser, "#map .found"));

      browser.executeCdpCommand(
          "Emulation.setDeviceMetricsOverride",
          Map.of("width", 390, "height", 800, "deviceScaleFactor", 1, "mobile", false));
      assertEquals(
          true, browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"));
      browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
      assertHas(text(browser, "#tour"), "It starts in", "The reason given: " + MARKUP, "glide get");
      assertEquals("example.test/acme/garage: dependencies", browser.getTitle());
    } finally {
      browser.quit();
    }
  }

  private static void pointAndClick(ChromeDriver browser) {
    new Actions(browser).moveToElement(card(browser, "#map", "store/vendor")).perform();
    assertEquals(2, browser.findElements(By.cssSelector("#map .chosen")).size());
    assertEquals(Set.of("acme/store"), names(browser, "#map .importers"));
    card(browser, "#map", "store/vendor").click();
    assertHas(text(browser, "#inspector"), "example.test/db/pq", "Imported by 1");
    browser.findElement(By.cssSelector("#inspector .name")).click();
    assertHas(text(browser, "#inspector"), "Package store " + MARKUP);
    browser.findElement(By.cssSelector("#inspector .close")).click();
    card(browser, "#code", "=<b>").sendKeys(Keys.ENTER);
    assertHas(text(browser, "#inspector"), "=<b>&\"x", "Command " + MARKUP);
    new Actions(browser).sendKeys(Keys.ESCAPE).perform();
  }

  private static void takeTheTour(ChromeDriver browser) {
    for (WebElement step : browser.findElements(By.className("step"))) {
      step.findElement(By.cssSelector("h3 button")).click();
      for (WebElement name : step.findElements(By.className("name"))) {
        for (String id : name.getDomAttribute("data-ids").split(" ")) {
          assertTrue(
              browser
                  .findElement(By.cssSelector("#stage .chosen[data-id=" + id + "]"))
                  .isDisplayed(),
              name.getText());
        }
      }
    }
    browser.findElement(By.cssSelector(".step.current .name")).click();
    assertHas(text(browser, "#inspector"), "Imported by");
  }

  private static WebElement card(ChromeDriver browser, String section, String described) {
    return browser.findElements(By.cssSelector(section + " [data-id]")).stream()
        .filter(card -> card.getDomProperty("textContent").contains(described))
        .findFirst()
        .orElseThrow();
  }

  private static Set<String> names(ChromeDriver browser, String cards) {
    return browser.findElements(By.cssSelector(cards + " > text:first-of-type")).stream()
        .map(WebElement::getText)
        .collect(Collectors.toSet());
  }

  private static String text(ChromeDriver browser, String selector) {
    return browser.findElement(By.cssSelector(selector)).getText();
  }

  @Test
  void aFoldersNameStaysTextInEveryExport() throws Exception {
    root =
        sandbox.write(
            "app",
            "-- go.mod --\nmodule x.test/app\n-- "
                + FOLDER
                + "/a.go --\npackage a\nimport _ \"x.test/gone\"\n");
    for (String command :
        List.of(
            "list",
            "tree",
            "check",
            "check --json",
            "graph --packages --format dot",
            "graph --packages --format mermaid",
            "graph --packages",
            "graph --view code",
            "graph --view code --format dot",
            "report")) {
      Sandbox.Result result = Commands.run(sandbox, root, command.split(" "));
      assertFalse((result.out() + result.err()).contains("\u001b"), command);
    }
    assertFalse(run("graph", "--packages", "--format", "mermaid").contains("<b>"));
    assertEquals(
        0,
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(
                new ByteArrayInputStream(
                    Commands.output(sandbox, root, "graph", "--packages").getBytes(UTF_8)))
            .getElementsByTagName("b")
            .getLength());
  }

  @Test
  void aVersionIsNeitherAFormulaNorMarkup() {
    LicenceTable table =
        new LicenceTable(
            List.of(List.of("a", "b"), List.of("=HYPERLINK(\"x\")", "`<b>*a*</b>` [l](x) | @all")),
            List.of("a", "b"),
            List.of());
    assertEquals("a,b\n\"'=HYPERLINK(\"\"x\"\")\",\"`<b>*a*</b>` [l](x) | @all\"\n", table.csv());
    String html =
        HtmlRenderer.builder().build().render(Parser.builder().build().parse(table.markdown()));
    assertEquals(
        Set.of("p", "code"),
        Pattern.compile("<(\\w+)")
            .matcher(html)
            .results()
            .map(tag -> tag.group(1))
            .collect(Collectors.toSet()));
  }

  @Test
  void listsLicencesInEachForm() throws IOException {
    root = Sample.GARAGE.install(sandbox.environment());
    assertHas(
        run("licenses", "--format", "csv"),
        "example.test/acme/retry,v0.3.0,unknown,(none)\n",
        "example.test/acme/store,v2.1.3,MPL-2.0,LICENSE\n");
    assertHas(
        run("licenses", "--format", "markdown"), "| `example.test/db/pq` | `v1.1.0` | `MIT` |");
    assertHas(run("licenses", "--json"), "\"license\": \"BSD-3-Clause\"");
    assertHas(
        run("licenses", "--format", "notices"),
        "example.test/acme/store v2.1.3\nLicense: MPL-2.0",
        "The Go Authors");
    Files.delete(root.resolve("vendor/example.test/acme/store/LICENSE"));
    Sandbox.Result notices = Commands.run(sandbox, root, "licenses", "--format", "notices");
    assertEquals(1, notices.status());
    assertHas(notices.err(), "No license text was found for example.test/acme/store v2.1.3.");
  }
}
