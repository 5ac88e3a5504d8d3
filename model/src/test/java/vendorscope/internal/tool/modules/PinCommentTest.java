package vendorscope.internal.tool.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How a pin comment is written, read and taken out. In the tables a tilde ends a line. */
class PinCommentTest {
  private static final String LOG = "x.test/log";
  private static final PinComment PIN =
      new PinComment("v1.0.0", "slow; see http://x.test/1 // really");

  private static ModFile file(String lines) {
    return new ModFile(
        Path.of("app", "go.mod"),
        "module x.test/app\n" + lines.replace("~", "\n"),
        ModFile.Kind.MAIN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "~",
        "\r~",
        "  \t~",
        " // indirect~",
        "//indirect \r~",
        " // indirect; for tests~",
        "\t// mine: keep;~",
        " //~"
      })
  void whateverFollowsTheVersionIsKeptAndComesBack(String tail) {
    ModFile before = file("require x.test/log v1.0.0" + tail);
    ModFile pinned = PIN.writtenTo(before, LOG);
    assertEquals(Optional.of(PIN), PinComment.of(pinned, LOG));
    assertEquals(
        before.require(LOG).orElseThrow().indirect(), pinned.require(LOG).orElseThrow().indirect());
    assertTrue(pinned.text().startsWith(before.text().stripTrailing()), pinned.text());
    assertEquals(
        before.text(),
        PinComment.erased(new PinComment("v1.1.0", "").writtenTo(pinned, LOG), LOG).text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pinned at v1.0.0|v1.0.0|''",
        "pinned at v1.0.0:|v1.0.0|''",
        "indirect; pinned at v2.0.0+incompatible: a: b|v2.0.0+incompatible|a: b",
        "pinned at v1.0.0; ask the team|v1.0.0|''"
      })
  void oneWrittenByHandCounts(String comment, String version, String reason) {
    assertEquals(
        Optional.of(new PinComment(version, reason)),
        PinComment.of(file("require x.test/log v1.0.0 // " + comment), LOG));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "was pinned at v1.0.0",
        "pinned at v1.0.0 until May",
        "pinned at various: places",
        "pinned"
      })
  void proseDoesNot(String comment) {
    assertEquals(List.of(), PinComment.allIn(file("require x.test/log v1.0.0 // " + comment)));
  }

  @Test
  void whatSomeoneAddedAfterItStays() {
    assertEquals(
        file("require x.test/log v1.0.0 // ask the team").text(),
        PinComment.erased(file("require x.test/log v1.0.0 // pinned at v1.0.0; ask the team"), LOG)
            .text());
  }
}
