package vendorscope.internal.comparison;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Replace;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.Progress;
import vendorscope.internal.proposal.Proposal;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.paint.Marks;
import vendorscope.testing.ModuleFixture;

/** The message that is proposed for a commit, and the colours of the same changes on the map. */
class CommitMessageTest extends ModuleFixture {
  private static final String LONG =
      "a-module-with-a-name-that-is-too-long-for-the-subject-of-any-commit";

  @Test
  void saysWhatWasAskedForAndWhatFollows() throws IOException {
    proxy.publish(
        "zip v1.0.0", "web v1.0.0", "web v1.1.0 zip@v1.0.0", LONG + " v1.0.0", LONG + " v1.1.0");
    module("", "app web@v1.0.0 log@v1.1.0 " + LONG + "@v1.0.0");
    Change web = new Change.Use("x.test/web", "v1.1.0");
    Change log = new Change.Use("x.test/log", "v1.0.0");
    Change other = new Change.Use("x.test/" + LONG, "v1.1.0");

    assertEquals(
        """
        Downgrade x.test/log to v1.0.0 and update x.test/web to v1.1.0

        - x.test/log moves from v1.1.0 to v1.0.0
          A downgrade.
        - x.test/web moves from v1.0.0 to v1.1.0
          - x.test/zip is added at v1.0.0
        """,
        CommitMessage.of(compare(web, log)));
    assertEquals(
        """
        Pin x.test/log at v1.1.0

        - x.test/log stays at v1.1.0
          Pinned: the next release drops the entries that are still buffered at
          #exit.
        """,
        CommitMessage.of(
            compare(
                new Change.Pin(
                    "x.test/log",
                    "v1.1.0",
                    "the next release drops the entries that are still buffered at #exit"))));
    Comparison all = compare(web, log, other);
    assertEquals("Update 2 dependencies and downgrade 1", subject(all));
    assertEquals("Update " + LONG.substring(0, 62) + "...", subject(compare(other)));

    assertEquals(
        Map.of(
            "x.test/log",
            new Card.Badge("lowered", Tone.WARNING),
            "x.test/zip",
            new Card.Badge("added", Tone.PENDING)),
        Marks.coloured(
            Map.of("x.test/log", "lowered", "x.test/zip", "added"), true, Optional.of(all)));
  }

  private static String subject(Comparison comparison) {
    return CommitMessage.of(comparison).lines().findFirst().orElseThrow();
  }

  private Comparison compare(Change... changes) {
    try (Proposal proposal =
            new Proposal(sandbox.open(root), sandbox.environment(), List.of(changes));
        Sides sides = Sides.of(proposal, Progress.NONE)) {
      return Comparison.of(sides);
    }
  }

  @Test
  void aReplaceNamesItsFolder() throws IOException {
    module("", "app log@v1.0.0");
    assertEquals(
        "Replace x.test/log with ./third_party/log",
        subject(
            compare(new Replace("x.test/log", new ModuleVersion("./third_party/log", ""), true))));
  }
}
