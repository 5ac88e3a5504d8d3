package vendorscope.internal.tool.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import vendorscope.internal.project.InputException;

class ProjectSettingsTest {
  /** Format 1 as users have stored it. This text must keep reading as it does. */
  private static final String STORED =
      """
      # Pins, flattened copies and accepted findings, with their reasons. Commit this file.
      format: 1
      pins:
        a.io/a:
          revision: aaaaaaa
          added: true
        b.io/b:
          revision: bbbbbbb
          version: "1.10"
          reason: "see: #4"
          constraint: ">=1"
          written: ["'>=1'", ~]
      """;

  private static final PinRecord ADDED =
      new PinRecord("aaaaaaa", null, null, null, true, List.of());
  private static final PinRecord FULL =
      new PinRecord(
          "bbbbbbb",
          "1.10",
          "see: #4",
          ">=1",
          false,
          List.of(Optional.of("'>=1'"), Optional.empty()));

  private static ProjectSettings parse(String text) {
    return new ProjectSettings(Path.of(ProjectSettings.NAME), text);
  }

  @Test
  void readsAndWritesFormatOne() {
    assertEquals(Optional.of(ADDED), parse(STORED).pin("a.io/a"));
    assertEquals(Optional.of(FULL), parse(STORED).pin("b.io/b"));
    assertEquals(STORED, parse("").with("b.io/b", FULL).with("a.io/a", ADDED).text());
  }

  @Test
  void disappearsWhenEmpty() {
    assertEquals("", parse(STORED).without("a.io/a").without("b.io/b").text());
  }

  @Test
  void keepsWhatItDoesNotKnow() {
    String text = "format: 1\nteam: tools # ours\n";
    assertEquals(text, parse(text).with("a.io/a", ADDED).without("a.io/a").text());
  }

  @Test
  void refusesANewerFormat() {
    assertTrue(
        assertThrows(InputException.class, () -> parse("format: 2\n"))
            .getMessage()
            .contains("newer Vendorscope"));
  }
}
