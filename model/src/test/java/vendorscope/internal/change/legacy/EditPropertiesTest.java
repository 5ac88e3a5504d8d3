package vendorscope.internal.change.legacy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import vendorscope.internal.change.Change.Pin;
import vendorscope.internal.change.Change.Unpin;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.TextFile;
import vendorscope.testing.LegacyRecipes;
import vendorscope.testing.ProjectFixture;
import vendorscope.testing.Sandbox;

/**
 * Pins in older manifests that have been spaced and commented at random, with reasons full of
 * syntax.
 */
class EditPropertiesTest extends ProjectFixture {
  private static final int ROUNDS = 12;
  private static final List<String> WORDS =
      List.of(
          "why", "#1", "a: b", "\"q\"", "it's", "[x]", "{y}", "\\", "- z", "*", "&", "1.10", "no",
          "é", "日本");

  @ParameterizedTest
  @MethodSource("vendorscope.testing.LegacyRecipes#kinds")
  void aPinTouchesOnlyItsEntryAndUnpinningRestoresEveryByte(String kind) throws IOException {
    root = sandbox.install(LegacyRecipes.project(kind));
    Random random = new Random(kind.hashCode());
    List<TextFile> clean =
        open().model().files().all().stream()
            .filter(file -> file.exists() && file.path().startsWith(root))
            .toList();
    for (int round = 0; round < ROUNDS; round++) {
      for (TextFile file : clean) {
        Files.writeString(file.path(), decorated(file.text(), random));
      }
      boolean web = random.nextBoolean();
      String name = web ? LegacyRecipes.WEB : LegacyRecipes.LOG;
      String other = web ? LegacyRecipes.LOG : LegacyRecipes.WEB;
      String reason =
          random.ints(3, 0, WORDS.size()).mapToObj(WORDS::get).collect(Collectors.joining(" "));
      Map<String, String> before = Sandbox.snapshot(root);
      Dependency untouched = dependency(other);

      save(List.of(new Pin(name, null, reason)), false, false);
      assertEquals(reason, dependency(name).pin().reason());
      assertEquals(untouched.revision(), dependency(other).revision());
      assertEquals(untouched.constraint(), dependency(other).constraint());
      Map<String, String> pinned = Sandbox.snapshot(root);
      before.forEach(
          (file, text) ->
              assertEquals(
                  foreign(text, other), foreign(pinned.get(file), other), file + ":\n" + text));

      save(List.of(new Unpin(name)), false, false);
      assertEquals(before, Sandbox.snapshot(root));
    }
  }

  /** The lines that no edit of another entry may touch. */
  private static List<String> foreign(String text, String other) {
    return Stream.of(text.split("\n"))
        .filter(line -> line.contains("mine ") || line.contains(other))
        .map(line -> line.replace("\r", ""))
        .toList();
  }

  private static String decorated(String text, Random random) {
    boolean json = text.startsWith("{");
    String end = random.nextInt(3) == 0 ? "\r\n" : "\n";
    String indent = json && random.nextBoolean() ? " ".repeat(1 + random.nextInt(4)) : "\t";
    StringBuilder out = new StringBuilder();
    for (String line : text.lines().toList()) {
      out.append(line.replace("\t", indent)).append(random.nextInt(6) == 0 ? " " : "").append(end);
      if (json ? line.endsWith("{") && random.nextBoolean() : random.nextInt(3) == 0) {
        int mark = random.nextInt(1000);
        out.append(
                json
                    ? indent + "\"mine " + mark + "\": [{}],"
                    : " ".repeat(random.nextInt(4)) + "# mine " + mark)
            .append(end);
      }
      out.append(random.nextInt(6) == 0 ? end : "");
    }
    return random.nextInt(4) == 0 ? out.toString().stripTrailing() : out.toString();
  }
}
