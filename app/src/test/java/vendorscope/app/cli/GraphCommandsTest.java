package vendorscope.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import vendorscope.app.project.Sample;
import vendorscope.internal.project.ImportPaths;
import vendorscope.testing.Json;
import vendorscope.testing.Sandbox;

class GraphCommandsTest {
  private Sandbox sandbox;
  private Path root;

  @BeforeEach
  void setUp(@TempDir Path temporary) throws IOException {
    sandbox = new Sandbox(temporary).set("PATH", "");
    root = Sample.GARAGE.install(sandbox.environment());
  }

  private String output(String... arguments) {
    return Commands.output(sandbox, root, arguments);
  }

  private List<String> nodes(String... more) throws IOException {
    String[] arguments =
        Stream.concat(Stream.of("graph", "--format", "json"), Stream.of(more))
            .toArray(String[]::new);
    return Json.parse(output(arguments)).get(0).get("nodes").items().stream()
        .map(node -> ImportPaths.last(node.get("name").text()))
        .sorted()
        .toList();
  }

  @Test
  void whyGivesTheChainsToEachCopy() {
    assertEquals(
        """
        # example.test/paint/colors v1.2.0 (vendor/example.test/paint/colors)
        example.test/acme/garage/cmd/garage
        example.test/paint/colors

        # example.test/paint/colors v1.0.0 (vendor/example.test/acme/vehicles/vendor/example.test/paint/colors)
        example.test/acme/garage/cmd/garage
        example.test/acme/vehicles
        example.test/paint/colors
        """,
        output("why", "colors"));
    assertTrue(output("why", "retry").contains("nothing imports it"));
    assertEquals(2, Commands.run(sandbox, root, "why", "nothing").status());
  }

  @Test
  void nameNovendorAndTreeAreAsInGlide() {
    assertEquals("example.test/acme/garage\n", output("name"));
    assertEquals("./cmd/...\n./internal/...\n", output("novendor"));
    String tree = output("tree");
    assertTrue(
        tree.startsWith(
            "example.test/acme/garage\n|-- example.test/acme/garage/cmd/garage   (cmd/garage)\n"),
        tree);
    assertTrue(
        tree.contains(
            "|   |-- example.test/term/cli   (vendor/example.test/term/cli)   (see above)\n"),
        tree);
  }

  @Test
  void graphIsNarrowedByFocusAndDepth() throws IOException {
    assertEquals(11, nodes().size());
    assertEquals(14, nodes("--packages").size());
    assertEquals(List.of("cli", "flags", "garage"), nodes("--focus", "flags"));
    assertEquals(List.of("cli", "flags"), nodes("--focus", "flags", "--depth", "1"));
    assertEquals(
        List.of("cli", "colors", "garage", "pq", "store", "vehicles"), nodes("--depth", "1"));
  }

  @Test
  void picturesCarryLabelsAndLegend() throws Exception {
    NodeList texts =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(output("graph").getBytes(UTF_8)))
            .getElementsByTagName("text");
    List<String> labels =
        IntStream.range(0, texts.getLength())
            .mapToObj(i -> texts.item(i).getTextContent())
            .toList();
    assertTrue(
        labels.containsAll(List.of("paint/colors", "copy 2 of 2", "duplicate", "major versions")),
        labels.toString());
    output("graph", "-o", "graph.png");
    assertTrue(ImageIO.read(root.resolve("graph.png").toFile()).getWidth() > 1000);
  }

  @Test
  void theMapHasNamesAsTextAndFullPathsAsTitles() throws Exception {
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(output("graph", "--view", "map").getBytes(UTF_8)));
    Function<String, List<String>> all =
        tag ->
            IntStream.range(0, svg.getElementsByTagName(tag).getLength())
                .mapToObj(i -> svg.getElementsByTagName(tag).item(i).getTextContent())
                .toList();
    assertTrue(
        all.apply("text")
            .containsAll(
                List.of("YOUR CODE IMPORTS 5", "vehicles/vendor", "acme/vehicles", "colors")),
        all.apply("text").toString());
    assertEquals(
        11, all.apply("title").stream().filter(title -> title.startsWith("example.test/")).count());
    assertEquals(output("graph"), output("graph", "--view", "graph"));
    assertEquals(2, Commands.run(sandbox, root, "graph", "--view", "map", "--packages").status());
  }

  @Test
  void textFormatsHaveEveryLink() {
    assertEquals(
        10,
        output("graph", "--format", "dot").lines().filter(line -> line.contains(" -> ")).count());
    assertEquals(
        10,
        output("graph", "--format", "mermaid")
            .lines()
            .filter(line -> line.contains(" -->"))
            .count());
  }

  @Test
  void listTakesStatusSelectors() {
    String vendor = "example.test/acme/garage/vendor/example.test/";
    assertEquals(
        vendor + "acme/retry [vendor unused]\n",
        output("list", "-f", "{{.ImportPath}} {{.Status}}", "+u"));
    assertEquals(10, output("list", "+vendor,^unused").lines().count());
    assertEquals(13, output("list", "+vendor", "+local,program").lines().count());
    assertEquals("", output("list", "+outside"));
    assertEquals(2, Commands.run(sandbox, root, "list", "+nonsense").status());
  }

  @ParameterizedTest
  @ValueSource(strings = {"graph --format json --focus", "why", "pin --dry-run", "versions"})
  void everyCommandReadsANameInTheSameWay(String command) {
    assertEquals(
        output((command + " example.test/acme/vehicles").split(" ")),
        output((command + " Vehicles").split(" ")));
  }

  @Test
  void aLensColoursTheExport() throws IOException {
    assertFalse(output("graph").contains("weak copyleft"));
    assertTrue(output("graph", "--lens", "license").contains("weak copyleft"));
    assertEquals(output("graph", "--lens", "license"), output("graph", "--lens", "licence"));
    assertTrue(
        Json.parse(output("graph", "--lens", "outdated", "--format", "json"))
            .get(0)
            .get("nodes")
            .items()
            .stream()
            .anyMatch(node -> node.get("lens").text().equals("newer version")));
    Sandbox.Result unknown = Commands.run(sandbox, root, "graph", "--lens", "weather");
    assertEquals(2, unknown.status());
    assertTrue(unknown.err().contains("license"), unknown.err());
  }
}
