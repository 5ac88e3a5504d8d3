package vendorscope.internal.proposal;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vendorscope.internal.change.Accept;
import vendorscope.internal.change.Change;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.save.TextEdit;
import vendorscope.testing.Cancelled;
import vendorscope.testing.CountedGo;
import vendorscope.testing.ModuleFixture;

/** A proposal plans once, whoever asks it and for what. */
class ProposalTest extends ModuleFixture {
  private static final Change RAISE = new Change.Use("x.test/log", "v1.1.0");
  private static final Change ACCEPT =
      new Accept("major-versions", "x.test/old", "both are needed");

  private CountedGo go;

  @BeforeEach
  void setUp() throws IOException {
    proxy.publish("old v1.0.0", "old/v2 v2.0.0");
    module(".", "app log@v1.0.0 old@v1.0.0 old/v2@v2.0.0");
    go = new CountedGo(sandbox);
  }

  private Proposal propose(Change... changes) {
    return new Proposal(open().model(), sandbox.environment(), List.of(changes));
  }

  @Test
  void everyAnswerComesOfOnePlan() throws IOException {
    try (Proposal proposal = propose(RAISE)) {
      assertEquals("v1.1.0", proposal.delta(Progress.NONE).moves().get(0).to());
      // The look-up, a tidy before and after, and the check.
      assertEquals(List.of("list", "mod tidy", "mod tidy", "list"), go.takeRuns());
      assertEquals(1, proposal.findings(Progress.NONE).findings().size());
      try (PreparedPlan prepared = proposal.prepare(Progress.NONE)) {
        assertEquals(List.of(), go.takeRuns());
        assertTrue(proposal.checkBuild(List.of(), Progress.NONE).builds());
        assertEquals(List.of("list"), go.takeRuns());
        prepared.save(false);
      }
    }
    assertEquals(List.of(), go.takeRuns());
    assertSound("log", "v1.1.0", ".");
  }

  @Test
  void acceptingAFindingWorksNothingOutAgain() throws IOException {
    Proposal first = propose(RAISE);
    Delta delta = first.delta(Progress.NONE);
    Finding finding = first.findings(Progress.NONE).findings().get(0);
    assertNull(finding.accepted());
    go.takeRuns();
    List<String> steps = new ArrayList<>();
    try (Proposal second =
        first.with(
            List.of(
                RAISE, new Accept(finding.kind().word(), finding.subject(), "both are needed")))) {
      first.close();
      assertSame(delta, second.delta(steps::add));
      assertEquals("both are needed", second.findings(steps::add).findings().get(0).accepted());
      assertEquals(List.of(), steps);
      try (PreparedPlan prepared = second.prepare(Progress.NONE)) {
        prepared.save(false);
      }
    }
    assertEquals(List.of(), go.takeRuns());
    assertHas(read("vendorscope.yaml"), "both are needed");
    assertSound("log", "v1.1.0", ".");
  }

  @Test
  void anAcceptanceThatIsWithdrawnLeavesNoTraceInThePlan() {
    try (Proposal first = propose(RAISE, ACCEPT);
        PreparedPlan accepting = first.prepare(Progress.NONE);
        Proposal second = first.with(List.of(RAISE));
        PreparedPlan plain = second.prepare(Progress.NONE)) {
      assertHas(accepting.diff(), "vendorscope.yaml");
      assertEquals(
          List.of("go.mod", "go.sum"), plain.plan().texts().stream().map(TextEdit::name).toList());
    }
  }

  @Test
  void aPreparedPlanOutlivesItsProposalAndThenDeletesTheNewCode() throws IOException {
    go(".", "mod", "vendor");
    proxy.publish("log v1.3.0", Map.of("more.go", "package code\n"));
    Proposal proposal = propose(new Change.Use("x.test/log", "v1.3.0"));
    Path waiting;
    try (PreparedPlan prepared = proposal.prepare(Progress.NONE)) {
      proposal.close();
      waiting = requireNonNull(prepared.plan().vendorEdits().get(0).files().get(0).source());
      assertTrue(Files.exists(waiting));
      prepared.save(false);
    }
    assertFalse(Files.exists(waiting.getParent()));
    assertTrue(exists("vendor/x.test/log/more.go"));
    assertThrows(CancellationException.class, () -> proposal.prepare(Progress.NONE));
  }

  @Test
  void aRefusalIsRememberedAndAFailureOfTheNetworkIsNot() throws IOException {
    try (Proposal refused = propose(new Change.Use("x.test/log", "v1.9.0"))) {
      assertThrows(ChangeException.class, () -> refused.delta(Progress.NONE));
      go.takeRuns();
      assertThrows(ChangeException.class, () -> refused.prepare(Progress.NONE));
      assertEquals(List.of(), go.takeRuns());
    }
    try (Proposal proposal = propose(RAISE)) {
      proxy.drop(".*");
      assertEquals(
          ChangeException.Kind.UNAVAILABLE,
          assertThrows(ChangeException.class, () -> proposal.delta(Progress.NONE)).kind());
      proxy.drop("");
      assertEquals(1, proposal.delta(Progress.NONE).moves().size());
    }
  }

  @Test
  void aPlanThatTheNetworkLeftAPartOutOfIsOutdated() {
    proxy.drop("/x.test/old/.*");
    try (Proposal proposal = propose(Change.Update.ALL)) {
      assertEquals("v1.2.0", proposal.delta(Progress.NONE).moves().get(0).to());
      assertTrue(proposal.outdated());
    }
  }

  @Test
  void workThatIsCancelledIsDoneByTheNextWhoAsks() {
    Progress cancelled = Cancelled.ALREADY;
    try (Proposal proposal = propose(RAISE)) {
      assertThrows(CancellationException.class, () -> proposal.delta(cancelled));
      assertEquals(1, proposal.delta(Progress.NONE).moves().size());
    }
  }

  @Test
  void aBuildSeesTheCodeAsItIsNowAndANewImportOutdatesThePlan() throws IOException {
    try (Proposal proposal = propose(RAISE)) {
      assertEquals(List.of(), proposal.compile(true, Progress.NONE));
      write("more.go", "package code\n\nvar n int = \"\"\n");
      assertEquals(1, proposal.compile(true, Progress.NONE).size());
      assertFalse(proposal.outdated());
      write("more.go", "package code\n\nimport _ \"x.test/log/extra\"\n");
      assertTrue(proposal.outdated());
    }
  }
}
