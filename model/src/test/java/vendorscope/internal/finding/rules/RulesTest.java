package vendorscope.internal.finding.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vendorscope.internal.change.Accept;
import vendorscope.internal.change.Change;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.open.Opener;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.testing.Needs;
import vendorscope.testing.ProjectFixture;

class RulesTest extends ProjectFixture {
  private static final FindingKind OURS = new FindingKind("ours", "A rule of the team's.");

  private final List<String> ran = new ArrayList<>();

  @BeforeEach
  void twoModules() throws IOException {
    root =
        sandbox.write(
            "repo",
            """
            -- .git/HEAD --
            -- go.mod --
            module x.test/app
            go 1.21
            -- main.go --
            package main
            import _ "x.test/app/absent"
            -- tool/go.mod --
            module x.test/tool
            go 1.21
            -- tool/main.go --
            package main
            """);
  }

  private Rule rule(String about, Rule.Need... needs) {
    return new Rule(
        OURS,
        about,
        context -> {
          ran.add(about);
          return List.of(Finding.of(OURS, Severity.NOTE, about).says("Found.", ""));
        },
        needs);
  }

  private Checker.Report check(OpenProject opened, List<Rule> rules) {
    return Checker.check(rules, opened.graph(), sandbox.environment(), Progress.NONE, soFar -> {});
  }

  private OpenProject allModules() {
    Opener opener = new Opener(sandbox.environment());
    return opener.open(opener.locateAllModules(root), usual -> usual, Progress.NONE);
  }

  @Test
  void anyRulesRunTheQuickFirstIfTheyHaveWhatTheyNeed() {
    Checker.Report report =
        check(
            open(),
            List.of(
                rule("files", Rule.Need.OTHER_FILES),
                rule("built", Rule.Need.BUILD),
                rule("syntax", Rule.Need.SYNTAX),
                rule("scanned", Rule.Need.SCAN),
                rule("quick", Rule.Need.MODULES)));
    assertEquals(List.of("quick", "syntax", "files"), ran);
    assertEquals(
        List.of("files", "quick", "syntax"),
        report.findings().stream().map(Finding::subject).toList());
  }

  @Test
  void aRuleThatCannotReadLeavesAGapAndStopsNoOther() {
    Rule failing =
        new Rule(
            OURS,
            "the list",
            context -> {
              throw new InputException("It is torn.");
            });
    Checker.Report report = check(open(), List.of(failing, rule("next")));
    assertEquals(List.of("The check of the list was cut short: It is torn."), report.gaps());
    assertEquals(1, report.findings().size());
  }

  @Test
  void inARepositoryARuleSeesEachBuildOrTheWhole() {
    check(allModules(), List.of(rule("each"), rule("whole", Rule.Need.WHOLE_REPOSITORY)));
    assertEquals(List.of("whole", "each", "each"), ran);
  }

  @Test
  void acceptancesAreGivenAndTakenBackWithoutAnotherCheck() {
    Change give = new Accept("missing", "x.test/app/absent", "generated");
    Change takeBack = new Accept("missing", "x.test/app/absent", "");
    OpenProject before = allModules();
    List<Finding> open = check(before, Rules.ALL).findings();
    assertEquals(
        "generated", Checker.ordered(before.model(), open, List.of(give)).get(0).accepted());
    save(give);
    OpenProject after = allModules();
    List<Finding> accepted = check(after, Rules.ALL).findings();
    assertEquals("generated", accepted.get(0).accepted());
    assertNull(Checker.ordered(after.model(), accepted, List.of(takeBack)).get(0).accepted());
  }

  @Test
  void everyKindHasItsOwnWordAndARowInTheManual() throws IOException {
    String manual = Files.readString(Needs.checkout().resolve("docs/findings.md"));
    for (FindingKind kind : Rules.KINDS) {
      assertSame(kind, Rules.kind(kind.word()));
      assertTrue(
          kind == Rules.VULNERABILITY || manual.contains("| `" + kind.word() + "`"), kind.word());
    }
  }
}
