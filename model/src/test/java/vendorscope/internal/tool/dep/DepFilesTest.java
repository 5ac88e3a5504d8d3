package vendorscope.internal.tool.dep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.TextFile;
import vendorscope.testing.Needs;

class DepFilesTest {
  private static final Path FILE = Path.of("Gopkg.toml");

  @TestFactory
  Stream<DynamicTest> realLocksAreWrittenAsDepWritesThem() throws IOException {
    Path legacy = Needs.corpus().resolve("legacy");
    return Files.readAllLines(legacy.resolve("expected.tsv")).stream()
        .map(line -> line.split("\t"))
        .filter(row -> row[0].startsWith("dep/") && row[4].matches("\\d+"))
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row[0],
                    () -> {
                      String text =
                          TextFile.read(legacy.resolve(row[0]).resolve(DepLock.NAME)).text();
                      DepLock real = new DepLock(FILE, text);
                      List<DepLock.Entry> entries = List.copyOf(real.entries());
                      // Every third project is taken out and put back, which keeps the file's
                      // generation in sight.
                      IntStream.range(0, entries.size())
                          .filter(i -> i % 3 == 1)
                          .forEach(i -> real.remove(entries.get(i).locked().name()));
                      DepLock again =
                          new DepLock(FILE, row[9].equals("yes") ? DepLock.EMPTY : real.text());
                      entries.forEach(again::put);
                      again.setInputs(real.inputs());
                      assertEquals(text, again.text());
                    }));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "# Top.\n",
        "required = [\"b.io/b\"] # tools\n",
        "required = [\r\n  \"b.io/b\", # why\r\n]\r\n\r\n[prune]\r\n  go-tests = true"
      })
  void requiringAndNoLongerRequiringRestoresTheText(String text) {
    DepManifest required = new DepManifest(FILE, text).requiring("a.io/a");
    assertTrue(required.required().contains("a.io/a"));
    assertEquals(text, required.notRequiring("a.io/a").text());
  }

  @Test
  void aFileOf2017KeepsItsTableNames() {
    assertEquals(
        "[[dependencies]]\n"
            + "  name = \"a.io/a\"\n\n"
            + "[[overrides]]\n"
            + "  name = \"a.io/a\"\n"
            + "  branch = \"x\"\n",
        new DepManifest(FILE, "[[dependencies]]\n  name = \"a.io/a\"\n")
            .with("a.io/a", true, Optional.of("branch = \"x\""), "")
            .text());
  }

  @Test
  void aProjectsPruningBeatsTheGeneralOne() {
    DepManifest manifest =
        new DepManifest(
            FILE,
            "[prune]\n"
                + "go-tests = true\n"
                + "unused-packages = true\n"
                + "[[prune.project]]\n"
                + "name = \"a.io/a\"\n"
                + "unused-packages = false\n"
                + "non-go = true\n");
    assertEquals(
        List.of("NT", "UT"), List.of(manifest.pruning("a.io/a"), manifest.pruning("b.io/b")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[[constraint]]~name = 'a'~version = '1'~branch = 'b'|:1: a has more than one",
        "~[[override]]~name = 'a'~[[override]]~name = 'a'|:4: a has two [[override]]",
        "[[constraint]]~name = 'a'~version = 1.2|:3: version must be text in quotes",
        "required = 'a'|:1: required must be a list",
        "a = 1~<<<<<<< HEAD|:2: not valid TOML"
      })
  void whatDepRefusesGetsItsLine(String text, String expected) {
    String message =
        assertThrows(InputException.class, () -> new DepManifest(FILE, text.replace('~', '\n')))
            .getMessage();
    assertTrue(message.contains(expected), message);
  }
}
