package vendorscope.internal.tool.modules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.text.ConflictedText;
import vendorscope.internal.text.ConflictedText.Side;

/**
 * How the two sides of a conflict are merged, entry by entry. In the tables a tilde ends a line.
 */
class MergedTest {
  private static final Path FILE = Path.of("app", "go.mod");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "require a.io/a v1.0.0|require a.io/a v1.2.0|require a.io/a v1.10.0|require a.io/a v1.10.0",
        "require a.io/a v1.2.0|require a.io/a v1.2.0|require a.io/a v1.1.0 // bug|require a.io/a"
            + " v1.1.0 // bug",
        "require a.io/a v1.0.0|require a.io/a v1.0.0 // ours|require a.io/a v1.1.0|require a.io/a"
            + " v1.1.0 // ours",
        "require a.io/a v1.0.0~go 1.21|require a.io/a v1.0.0~go 1.22|go 1.21|go 1.22",
        "require a.io/a v1.0.0|''|require a.io/a v1.1.0|require a.io/a v1.1.0",
        "require a.io/a v1.0.0 // pinned at v1.0.0|require a.io/a v1.0.0 // pinned at"
            + " v1.0.0|require a.io/a v1.1.0 // pinned at v1.1.0|require a.io/a v1.1.0 // pinned at"
            + " v1.1.0",
        "require a.io/a v1.0.0 // pinned at v1.0.0|require a.io/a v1.0.0 // pinned at"
            + " v1.0.0|require a.io/a v1.1.0|require a.io/a v1.1.0",
        "require a.io/a v1.0.0|require a.io/a v1.0.0 // ours|require a.io/a v1.0.0 // pinned at"
            + " v1.0.0|require a.io/a v1.0.0 // ours; pinned at v1.0.0",
        "go 1.21|go 1.22.0|go 1.23rc1~toolchain go1.24.1|go 1.23rc1~toolchain go1.24.1",
        "''|tool a.io/a|// why~replace a.io/b => ../b|tool a.io/a~// why~replace a.io/b => ../b",
        "replace a.io/b => ../b|replace a.io/b => ../b~tool a.io/a|''|tool a.io/a",
        "godebug panicnil=1|godebug panicnil=1~tool a.io/a|godebug panicnil=0|tool a.io/a~godebug"
            + " panicnil=0"
      })
  void whatOneSideChangedIsTakenAndOfTwoVersionsTheHigher(
      String base, String ours, String theirs, String expected) {
    Merged merged = merge(base, ours, theirs, Map.of(), Side.OURS);
    assertEquals(List.of(), merged.disputes());
    assertEquals(expected, lines(merged));
    assertEquals(List.of(), merged.lostComments());
    Merged byIndex =
        merge(
            null,
            ours,
            theirs,
            Map.of(Side.BASE, whole(base), Side.OURS, whole(ours), Side.THEIRS, whole(theirs)),
            Side.OURS);
    assertEquals(expected, lines(byIndex));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|replace a.io/a => ../a|replace a.io/a v1.0.0 => ../b",
        "replace a.io/a => ../a|replace a.io/a => ../b|''",
        "''|godebug panicnil=1|godebug panicnil=0",
        "require a.io/a v1.0.0|require a.io/a v1.0.0 // pinned at v1.0.0: slow|require a.io/a"
            + " v1.1.0",
        "require a.io/a v1.0.0|require a.io/a v1.2.0|require a.io/a v1.1.0 // pinned at v1.1.0",
        "require a.io/a v1.0.0|require a.io/a v1.2.0 // pinned at v1.2.0|require a.io/a v1.1.0 //"
            + " pinned at v1.1.0",
        "require a.io/a v1.0.0|require a.io/a v1.0.0~replace a.io/a => a.io/a v1.0.0|require a.io/a"
            + " v1.1.0"
      })
  void inADisputeTheChosenSideStands(String base, String ours, String theirs) {
    assertEquals(1, merge(base, ours, theirs, Map.of(), Side.OURS).disputes().size());
    assertEquals(ours, lines(merge(base, ours, theirs, Map.of(), Side.OURS)));
    assertEquals(theirs, lines(merge(base, ours, theirs, Map.of(), Side.THEIRS)));
  }

  @Test
  void withoutABaseEverythingIsKeptForGoToJudge() {
    Merged merged =
        merge(
            null, "require a.io/a v1.0.0", "// alone~~require a.io/b v1.0.0", Map.of(), Side.OURS);
    assertEquals("require a.io/a v1.0.0~require a.io/b v1.0.0", lines(merged));
    assertEquals(Set.of("a.io/a", "a.io/b"), merged.doubtful());
    assertEquals(List.of("alone"), merged.lostComments());
  }

  @Test
  void aLineThatOneSideMovedIntoTheConflictIsNoRemovalByTheOther() {
    String before = whole("require a.io/a v1.0.0 // indirect");
    Map<Side, String> index =
        Map.of(
            Side.BASE,
            before,
            Side.OURS,
            whole("require a.io/a v1.0.0"),
            Side.THEIRS,
            before + "tool a.io/t\n");
    assertEquals(
        "require a.io/a v1.0.0~tool a.io/t",
        lines(merge(null, "require a.io/a v1.0.0", "tool a.io/t", index, Side.OURS)));
  }

  @Test
  void checksumsAreJoinedInGosOrderAndTwoForOneVersionAreADispute() {
    ConflictedText text =
        new ConflictedText(
            "<<<<<<< HEAD\r\n"
                + "a v1.10.0 h1:x\r\n"
                + "b v1.0.0 h1:x\r\n"
                + "=======\r\n"
                + "a v1.9.0/go.mod h1:x\r\n"
                + "b v1.0.0 h1:y\r\n"
                + ">>>>>>> side\r\n");
    Merged merged = Merged.of(Path.of("go.sum"), text, Map.of(), Side.THEIRS);
    assertEquals("a v1.9.0/go.mod h1:x\r\na v1.10.0 h1:x\r\nb v1.0.0 h1:y\r\n", merged.text());
    assertEquals(
        List.of(new Merged.Dispute("the checksum of b v1.0.0", "h1:x", "h1:y")), merged.disputes());
  }

  @Test
  void whateverTheDamageWhatIsReadParsesAndTheRestHasAFault() {
    String sound =
        "module m\n\n"
            + "go 1.21\n\n"
            + "require (\n"
            + "\ta.io/a v1.0.0 // indirect\n"
            + "\ta.io/b v1.1.0\n"
            + ")\n\n"
            + "replace a.io/a => ../a\n";
    List<String> noise =
        List.of(
            "(",
            ")",
            "\"",
            "\n",
            " ",
            "@",
            "/*",
            "//",
            "\r",
            "\n<<<<<<< a\n",
            "\n=======\n",
            "\n>>>>>>> b\n",
            "\n|||||||\n",
            "module",
            "\0");
    Random random = new Random(1);
    for (int round = 0; round < 3000; round++) {
      StringBuilder text = new StringBuilder(sound);
      for (int edits = 1 + random.nextInt(5); edits > 0; edits--) {
        int at = random.nextInt(text.length() + 1);
        text.replace(
            at,
            at + random.nextInt(3) * random.nextInt(6),
            noise.get(random.nextInt(noise.size())));
      }
      FileSet files =
          DamagedFiles.files(path -> TextFile.of(path, text.toString().getBytes(UTF_8)));
      TextFile file = assertDoesNotThrow(() -> files.get(FILE), text::toString);
      assertDoesNotThrow(() -> new ModFile(FILE, file.text(), ModFile.Kind.MAIN), text::toString);
      assertEquals(
          file.halfRead(),
          DamagedFiles.conflicts(file).isPresent() || !DamagedFiles.faults(file, files).isEmpty(),
          text::toString);
      String cured = ModSyntax.cured(FILE, text.toString(), ModFile.Kind.MAIN);
      assertTrue(
          new ModSyntax(FILE, cured, ModFile.Kind.MAIN)
              .faults().stream().allMatch(fault -> fault.cure() == null),
          text::toString);
    }
  }

  private static Merged merge(
      @Nullable String base, String ours, String theirs, Map<Side, String> index, Side chosen) {
    String text =
        whole(
            "<<<<<<< HEAD~"
                + ours
                + (base == null ? "" : "~||||||| base~" + base)
                + "~=======~"
                + theirs
                + "~>>>>>>> side");
    return Merged.of(FILE, new ConflictedText(text), index, chosen);
  }

  private static String whole(String lines) {
    return "module m\n" + lines.replace('~', '\n') + "\n";
  }

  private static String lines(Merged merged) {
    return merged
        .text()
        .lines()
        .skip(1)
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("~"));
  }
}
