package vendorscope.internal.change;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.InputException;
import vendorscope.testing.Needs;

class CommandWordsTest {
  private static final Pattern COMMENT = Pattern.compile("(?ms)^ *(/\\*.*?\\*/|//[^\\n]*)");
  private static final Pattern JOINT = Pattern.compile("\"\\s*\\+\\s*\"");
  private static final Pattern COMMAND =
      Pattern.compile(
          "vendorscope |(?<!git add) --force|--(download-go|all-modules|offline|dry-run)");

  private static boolean namesACommand(String source) {
    return COMMAND
        .matcher(JOINT.matcher(COMMENT.matcher(source).replaceAll("")).replaceAll(""))
        .find();
  }

  @Test
  void nothingElseInTheModelNamesACommand() throws IOException {
    List<String> naming = new ArrayList<>();
    for (Path file : FileTrees.files(Needs.checkout().resolve("model/src/main/java")).values()) {
      if (namesACommand(Files.readString(file))) {
        naming.add(file.getFileName().toString());
      }
    }
    assertEquals(List.of("CommandWords.java"), naming);
  }

  @Test
  void thatCheckSeesACommandOverTwoLinesButNoneInAComment() {
    assertTrue(namesACommand("note(\"Run vendorscope\"\n + \" install\");"));
    assertFalse(
        namesACommand("/** As vendorscope install does. */\nString name = \"vendorscope.yaml\";"));
  }

  @Test
  void aFailureKeepsTheAdviceOfItsCauseAndEachCommandEndsALine() {
    InputException inner =
        new InputException("No lock.", new Advice("Make one", new Change.Relock()));
    ChangeException outer =
        new ChangeException(
            "Not saved. " + inner.getMessage(),
            inner,
            new Advice("To see why", new Action.ShowWhy("x.test/a")));
    assertEquals("No lock. Make one: vendorscope update --minimal", CommandWords.describe(inner));
    assertEquals(
        "Not saved. No lock.\n"
            + "To see why: vendorscope why x.test/a\n"
            + "Make one: vendorscope update --minimal",
        CommandWords.describe(outer));
  }
}
