package vendorscope.internal.tool.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.internal.project.InputException;

class ModEditsTest {
  private static ModFile parse(String text) {
    return new ModFile(Path.of("app", "go.mod"), text, ModFile.Kind.MAIN);
  }

  @Provide
  Arbitrary<String> files() {
    Arbitrary<String> parts =
        Arbitraries.of(
            "\n",
            "\n\n",
            "\n// remark",
            "\ngo 1.21",
            "\nrequire x.io/a v1.0.0 // indirect",
            "\nrequire (\n  \"x.io/b\"   v1.1.0\n)",
            "\nreplace x.io/c => ../c",
            "\nrequire ()");
    return parts
        .list()
        .ofMaxSize(6)
        .flatMap(
            chosen ->
                Arbitraries.of("\n", "\r\n")
                    .map(ending -> ("module m" + String.join("", chosen)).replace("\n", ending)));
  }

  @Property(seed = "7", tries = 300)
  void pinThenUnpinChangesNothing(@ForAll("files") String text, @ForAll boolean withReason) {
    ModFile pinned = ModEdits.pin(parse(text), "x.io/a", "v1.0.0", withReason ? "why" : null);
    assertTrue(pinned.text().startsWith(text));
    assertEquals(
        withReason ? Optional.of("why") : Optional.empty(),
        pinned.reason(pinned.replaces("x.io/a").get(0).line()));
    assertEquals(text, ModEdits.unpin(pinned, "x.io/a").text());
  }

  @Test
  void movingAPinKeepsItsPlaceAndReason() {
    assertEquals(
        "module m\nreplace (\n\tx.io/a => x.io/a v1.1.0 // why\n)\n",
        ModEdits.pin(
                parse("module m\nreplace (\n\tx.io/a => x.io/a v1.0.0 // why\n)\n"),
                "x.io/a",
                "v1.1.0",
                null)
            .text());
  }

  @Test
  void unpinningTakesTheReasonButNotAHeading() {
    assertEquals(
        "module m\n",
        ModEdits.unpin(
                parse("module m\n\nreplace (\n\t// why\n\tx.io/a => x.io/a v1.0.0\n)\n"), "x.io/a")
            .text());
    assertEquals(
        "module m\nreplace (\n\t// all held\n\tx.io/b => x.io/b v1.0.0\n)\n",
        ModEdits.unpin(
                parse(
                    "module m\n"
                        + "replace (\n"
                        + "\t// all held\n"
                        + "\tx.io/a => x.io/a v1.0.0\n"
                        + "\tx.io/b => x.io/b v1.0.0\n"
                        + ")\n"),
                "x.io/a")
            .text());
  }

  @Test
  void adoptsRequirementsWithoutReformatting() {
    ModFile ours =
        parse(
            "module m\r\n"
                + "go 1.21\r\n"
                + "require (\r\n"
                + "  x.io/c   v1.0.0 // indirect; old\r\n"
                + "  x.io/gone v1.0.0 // indirect\r\n"
                + ")\r\n");
    ModFile settled =
        parse(
            "module m\n"
                + "go 1.22\n"
                + "require x.io/c v1.2.0 // indirect; old\n"
                + "require x.io/a v1.0.0 // indirect\n");
    assertEquals(
        "module m\r\n"
            + "go 1.22\r\n"
            + "require (\r\n"
            + "  x.io/a v1.0.0 // indirect\r\n"
            + "  x.io/c   v1.2.0 // indirect; old\r\n"
            + ")\r\n",
        ModEdits.adopt(ours, settled).text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<<<<<<< HEAD|unknown directive",
        "require x.io/a|expected: require",
        "/* no */|only //",
        "require (|never closed",
        "replace x.io/a => x.io/b|a replacement is",
        "require ../x v1.0.0|not a module path"
      })
  void aFaultNamesItsLine(String line, String cause) {
    String message =
        assertThrows(InputException.class, () -> parse("module m\n" + line + "\n")).getMessage();
    assertTrue(message.contains("go.mod:2: ") && message.contains(cause), message);
  }
}
