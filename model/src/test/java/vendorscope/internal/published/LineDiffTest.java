package vendorscope.internal.published;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vendorscope.internal.machine.FileTrees;
import vendorscope.testing.Needs;
import vendorscope.testing.Sandbox;

/** The lines that a diff takes for changed, held against git. */
class LineDiffTest {
  private static Text text(String text) {
    return new Text(text.getBytes(UTF_8));
  }

  private static String diff(String before, String after) {
    return Hunks.of(text(before), text(after), Map.of()).stream()
        .map(line -> line.kind().sign() + line.text() + "\n")
        .collect(Collectors.joining());
  }

  /**
   * Few kinds of line make many ways to match, and long texts make the search give up on the best.
   */
  @Test
  void gitAppliesEveryDiffAndCountsTheSame(@TempDir Path dir) throws IOException {
    Sandbox sandbox = new Sandbox(dir);
    Random random = new Random(30);
    StringBuilder patch = new StringBuilder();
    StringBuilder counts = new StringBuilder();
    for (int i = 10; i < 90; i++) {
      String before = randomText(random, i % 20 == 0 ? 3000 : 40);
      String after = edited(random, before) + "last";
      FileTrees.write(dir.resolve("old/" + i), before);
      FileTrees.write(dir.resolve("new/" + i), after);
      FileChange change =
          FileChange.between("" + i, dir.resolve("old/" + i), dir.resolve("new/" + i), true)
              .orElseThrow();
      patch.append(UnifiedDiff.of(change));
      counts.append(change.added() + "\t" + change.removed() + "\t{old => new}/" + i + "\n");
    }
    assertEquals(
        sandbox
            .run(
                dir,
                Map.of(),
                Needs.program("git"),
                "diff",
                "--no-index",
                "--numstat",
                "old",
                "new")
            .out(),
        counts.toString());
    sandbox.git(dir.resolve("old"), "init", "-q");
    sandbox.git(
        dir.resolve("old"), "apply", Files.writeString(dir.resolve("patch"), patch).toString());
    FileTrees.delete(dir.resolve("old/.git"));
    assertEquals(Sandbox.snapshot(dir.resolve("new")), Sandbox.snapshot(dir.resolve("old")));
  }

  private static String randomText(Random random, int most) {
    return IntStream.rangeClosed(0, random.nextInt(most))
        .mapToObj(i -> random.nextInt(3) == 0 ? "}\n" : "line " + random.nextInt(most / 4) + "\n")
        .collect(Collectors.joining());
  }

  private static String edited(Random random, String text) {
    int rarity = 2 + random.nextInt(12);
    return text.lines()
        .map(
            line ->
                random.nextInt(rarity) > 0
                    ? line + "\n"
                    : random.nextBoolean() ? "" : randomText(random, 8))
        .collect(Collectors.joining());
  }

  @Test
  void aNewFunctionEndsWithItsOwnBrace() {
    assertEquals("@@ -1,2 +1,4 @@\n a {\n }\n+b {\n+}\n", diff("a {\n}\n", "a {\n}\nb {\n}\n"));
  }

  @Test
  void aCarriageReturnIsShownWhereItIsTheDifference() {
    assertEquals("@@ -1 +1 @@\n-a\n+a\\u000d\n", diff("a\n", "a\r\n"));
    assertEquals("@@ -1 +1 @@\n-a\n+b\n", diff("a\r\n", "b\r\n"));
  }

  @Test
  void whatCannotBeSeenIsSpelledOut() {
    String hidden =
        new String(new int[] {0x202e, 0x200b, 0x1b, 0xa0, 0x3164, 0xe0041, 0x2028}, 0, 7);
    assertEquals(
        "é\t世😀\\u202e\\u200b\\u001b\\u00a0\\u3164\\U000e0041\\u2028",
        Invisible.shown("é\t世😀" + hidden));
  }
}
