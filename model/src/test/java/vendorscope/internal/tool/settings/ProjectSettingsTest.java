package vendorscope.internal.tool.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Terms;

class ProjectSettingsTest {
  /** Format 1 as users have stored it. This text must keep reading as it does. */
  private static final String STORED =
      """
      # What the team has decided about its dependencies, and why. Commit this file.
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
    assertEquals(Optional.of(ADDED), parse(STORED).pins().of("a.io/a"));
    assertEquals(Optional.of(FULL), parse(STORED).pins().of("b.io/b"));
    assertEquals(STORED, parse("").pins().with("b.io/b", FULL).pins().with("a.io/a", ADDED).text());
  }

  @Test
  void disappearsWhenEmpty() {
    assertEquals("", parse(STORED).pins().without("a.io/a").pins().without("b.io/b").text());
  }

  @Test
  void keepsWhatItDoesNotKnow() {
    String text = "format: 1\nteam: tools # ours\n";
    assertEquals(text, parse(text).pins().with("a.io/a", ADDED).pins().without("a.io/a").text());
  }

  @Test
  void eachPartHasItsPlaceAndItsOrder() {
    LocalDate end = LocalDate.of(2030, 1, 2);
    ProjectSettings settings = parse("").pins().with("a.io/a", ADDED);
    settings = settings.accepted().with(new Accepted("unused", "a.io/z", "kept", end));
    settings = settings.accepted().with(new Accepted("cycle", "a.io/y", "old", null));
    settings = settings.flattened().with("vendor/b/vendor/c");
    settings = settings.flattened().with("vendor/a/vendor");
    settings = settings.flattened().with("vendor/b/vendor");
    settings = settings.with(new Terms(true, false, false, Duration.ofDays(14)));
    String accepted =
        """
        # What the team has decided about its dependencies, and why. Commit this file.
        format: 1
        accepted:
          - kind: cycle
            subject: a.io/y
            reason: old
          - kind: unused
            subject: a.io/z
            reason: kept
            until: 2030-01-02
        """;
    String updates = "updates:\n  patch: true\n  min-age: 14d\n";
    assertEquals(
        accepted
            + "flattened:\n  - vendor/a/vendor\n  - vendor/b/vendor\n"
            + updates
            + "pins:\n  a.io/a:\n    revision: aaaaaaa\n    added: true\n",
        settings.text());
    assertEquals(accepted + updates, settings.forModules().text());
  }

  @Test
  void replacingTheOnlyPinKeepsTheLineEndings() {
    String crlf = parse("").pins().with("a.io/a", ADDED).text().replace("\n", "\r\n");
    assertEquals(
        crlf.replace("aaaaaaa", "ccccccc"),
        parse(crlf).pins().with("a.io/a", ADDED.moved("ccccccc", null, null)).text());
  }

  @Test
  void refusesANewerFormat() {
    assertTrue(
        assertThrows(InputException.class, () -> parse("format: 2\n"))
            .getMessage()
            .contains("newer Vendorscope"));
  }
}
