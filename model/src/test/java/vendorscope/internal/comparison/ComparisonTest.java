package vendorscope.internal.comparison;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.change.Accept;
import vendorscope.internal.change.Change;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.open.Opener;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.proposal.Proposal;
import vendorscope.internal.view.report.PullRequestComment;
import vendorscope.testing.ModuleFixture;

/** Rows, causes and remarks, for a proposal and for a revision. */
class ComparisonTest extends ModuleFixture {
  private static final String WEB = "x.test/web";
  private static final String ZIP = "x.test/zip";

  private static Map<String, String> licensed(String id) {
    return Map.of("LICENSE", "SPDX-License-Identifier: " + id + "\n");
  }

  private static Comparison filled(Sides opened) {
    try (Sides sides = opened) {
      return new Looks(sides, Comparison.of(sides), Progress.NONE)
          .with(List.of(Look.Aspect.values()));
    }
  }

  private Comparison proposing(Change... changes) {
    try (Proposal proposal =
        new Proposal(open().model(), sandbox.environment(), List.of(changes))) {
      return filled(Sides.of(proposal, Progress.NONE));
    }
  }

  private Comparison sinceHead() {
    return filled(Sides.since("HEAD", open().model(), sandbox.environment(), Progress.NONE));
  }

  private void commit() throws IOException {
    sandbox.git(root, "init", "-q");
    sandbox.git(root, "add", "-A");
    sandbox.git(root, "commit", "-qm", "Start");
  }

  private static String text(Comparison comparison) {
    return String.join("\n", ComparisonText.lines(comparison, Set.of()));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aChangeReadsTheSameBeforeItsSaveAndAfterIt(boolean vendored) throws IOException {
    proxy.publish("web v1.0.0 log@v1.0.0", licensed("MPL-2.0"));
    proxy.publish("web v1.1.0 go1.22.0 log@v1.1.0 zip@v1.0.0", licensed("BUSL-1.1"));
    proxy.publish(
        "zip v1.0.0",
        Map.of(
            "LICENSE",
            "SPDX-License-Identifier: GPL-3.0-only\n",
            "run.go",
            "package code\nimport _ \"os/exec\"\n"));
    proxy.publish("ui v1.0.0", "ui v1.1.0");
    module("", "app web@v1.0.0 ui@v1.0.0");
    if (vendored) {
      go("", "mod", "vendor");
    }
    commit();
    List<Change> changes =
        List.of(new Change.Use("x.test/ui", "v1.1.0"), new Change.Use(WEB, "v1.1.0"));
    String proposed = text(proposing(changes.toArray(Change[]::new)));
    assertEquals(
        """
        x.test/web moves from v1.0.0 to v1.1.0 (1 line in the build)
          - its license changes from MPL-2.0 to BUSL-1.1
          - brings 1 new module, 3 lines
          - moves the go line from 1.21 to 1.22.0
          x.test/zip is added at v1.0.0 (3 lines in the build)
            - its license is GPL-3.0-only
            - newly imports os/exec
          x.test/log moves from v1.0.0 to v1.1.0 (no file in the build changes)
        x.test/ui moves from v1.0.0 to v1.1.0 (no file in the build changes)
        Not checked: vulnerabilities, the build.\
        """,
        proposed);
    save(changes);
    Comparison saved = sinceHead();
    assertEquals(proposed, text(saved));
    assertEquals(
        List.of(
            "2 licenses to look at, through x.test/web",
            "1 new module, through x.test/web",
            "1 gains os/exec, in x.test/zip, through x.test/web",
            "The go line moves to 1.22.0, in x.test/web"),
        Headline.of(saved).stream().map(each -> each.title() + ", " + each.detail()).toList());
    assertEquals(List.of(WEB), saved.row(ZIP).orElseThrow().causes());
  }

  @Test
  void aDowngradeNamesWhatPulledItDown() throws IOException {
    proxy.publish("web v1.0.0 log@v1.0.0", "web v1.1.0 log@v1.1.0");
    module("", "app web@v1.1.0 log@v1.1.0");
    commit();
    Change lower = new Change.Use("x.test/log", "v1.0.0");
    assertEquals(List.of("x.test/log"), proposing(lower).row(WEB).orElseThrow().causes());
    save(lower);
    Comparison saved = sinceHead();
    assertEquals(List.of(), saved.row(WEB).orElseThrow().causes());
    assertHas(text(saved), "a downgrade, as the earlier version requires a higher x.test/log");
    assertEquals(Concern.WORTH_A_LOOK, saved.concern());
  }

  @Test
  void aModuleThatWasRaisedByItselfIsNotPutDownToItsImporter() throws IOException {
    proxy.publish("web v1.0.0 log@v1.0.0", "web v1.1.0 log@v1.0.0");
    module("", "app web@v1.0.0");
    assertEquals(
        List.of("x.test/log", WEB),
        proposing(Change.Update.ALL).top().stream().map(Row::name).toList());
  }

  @Test
  void brokenUsesAndRetractionsComeFirst() throws IOException {
    proxy.publish("web v1.0.0", Map.of("api.go", "package code\nfunc Old() {}\n"));
    proxy.publish("web v1.1.0", "ui v1.0.0", "ui v1.1.0");
    proxy.publish(
        "ui v1.2.0", Map.of("go.mod", "module x.test/ui\ngo 1.21\nretract v1.1.0 // leaks\n"));
    write("use.go", "package code\nimport web \"x.test/web\"\nvar _ = web.Old\n");
    module("", "app web@v1.0.0 ui@v1.0.0 log@v1.0.0");
    Comparison comparison =
        proposing(
            new Change.Use("x.test/log", "v1.1.0"),
            new Change.Use("x.test/ui", "v1.1.0"),
            new Change.Use(WEB, "v1.1.0"));
    assertEquals(
        List.of(WEB, "x.test/ui", "x.test/log"), comparison.top().stream().map(Row::name).toList());
    assertHas(text(comparison), "breaks 1 use: use.go:3", "retracted by its author: leaks");
  }

  @Test
  void pinsAcceptancesAndLimitsKeepTheirReasons() throws IOException {
    proxy.publish("web v1.0.0", "web v1.1.0 go1.24.0", "ui v1.0.0");
    module("", "app web@v1.0.0 ui@v1.0.0 log@v1.0.0");
    commit();
    Change pin = new Change.Pin("x.test/ui", null, "audited");
    Change accept = new Accept("unused", "x.test/ui", "kept for a tool");
    Comparison comparison =
        proposing(pin, accept, new Change.Update("", new Terms(false, false, true, Duration.ZERO)));
    assertHas(
        text(comparison),
        "x.test/ui stays at v1.0.0\n  - pinned: audited",
        "Accept unused of x.test/ui\n  - kept for a tool",
        "Held back:\n  x.test/web: v1.1.0 needs Go 1.24.0");
    assertHas(PullRequestComment.of(comparison), "go install");
    save(pin, accept);
    assertHas(text(sinceHead()), "pinned: audited", "kept for a tool");
  }

  @Test
  void codeThatIsNotDownloadedIsAGapAndNoVerdict() throws IOException {
    proxy.publish("web v1.0.0", licensed("MIT"));
    proxy.publish("web v1.1.0", licensed("MIT"));
    module("", "app web@v1.0.0");
    commit();
    save(new Change.Use(WEB, "v1.1.0"));
    FileTrees.delete(sandbox.dir().resolve("gopath/pkg/mod/x.test/web@v1.0.0"));
    try (Sides sides = Sides.since("HEAD", open().model(), sandbox.environment(), Progress.NONE)) {
      Comparison comparison =
          new Looks(sides, Comparison.of(sides), Progress.NONE).with(Look.Aspect.QUICK);
      assertHas(
          text(comparison),
          "The license of x.test/web was not compared",
          "The source of x.test/web was not compared");
      assertHas(
          ComparisonJson.of(comparison),
          "\"licenseFrom\": null",
          "\"licenseTo\": \"MIT\"",
          "\"lines\": null");
      assertHas(text(comparison), "go mod download x.test/web@v1.0.0\n");
    }
    go("", "mod", "download", "x.test/web@v1.0.0");
    assertEquals(List.of(), sinceHead().gaps());
  }

  @Test
  void aUseInADependencyThatMovesTooIsNotAtRisk() throws IOException {
    proxy.publish("kit v1.0.0", Map.of("api.go", "package code\nfunc Old() {}\n"));
    proxy.publish(
        "web v1.0.0 kit@v1.0.0",
        Map.of("use.go", "package code\nimport kit \"x.test/kit\"\nvar _ = kit.Old\n"));
    proxy.publish("kit v1.1.0", "web v1.1.0 kit@v1.1.0");
    module("", "app web@v1.0.0");
    assertHas(
        text(proposing(new Change.Use("x.test/kit", "v1.1.0"))),
        "breaks 1 use: x.test/web/use.go:3");
    assertEquals(Concern.NONE, proposing(new Change.Use(WEB, "v1.1.0")).concern());
  }

  @Test
  void aModuleThatCatchesUpWithAnotherOfItsRepositoryMoves() throws IOException {
    proxy.publish("web v1.0.0", licensed("MIT"));
    proxy.publish("web v1.1.0 log@v1.0.0", licensed("BUSL-1.1"));
    module("", "app web@v1.0.0");
    module("b", "b web@v1.1.0");
    commit();
    Opener opener = new Opener(sandbox.environment());
    Supplier<Project> all =
        () -> opener.open(opener.locateAllModules(root), usual -> usual, Progress.NONE).model();
    String proposed;
    try (Proposal proposal =
        new Proposal(all.get(), sandbox.environment(), List.of(new Change.Use(WEB, "v1.1.0")))) {
      proposed = text(filled(Sides.of(proposal, Progress.NONE)));
    }
    save(new Change.Use(WEB, "v1.1.0"));
    assertHas(
        proposed,
        "x.test/web moves from v1.0.0 to v1.1.0 (1 line",
        "from MIT to BUSL-1.1",
        "- in x.test/app",
        "  x.test/log is added");
    assertEquals(
        proposed,
        text(filled(Sides.since("HEAD", all.get(), sandbox.environment(), Progress.NONE))));
  }

  @Test
  void vendoredCodeThatABranchHasEditedIsARow() throws IOException {
    module("", "app log@v1.0.0");
    go("", "mod", "vendor");
    commit();
    assertEquals(List.of(), sinceHead().rows());
    write("vendor/x.test/log/more.go", "package code\nimport _ \"os/exec\"\n");
    assertHas(
        text(sinceHead()),
        "x.test/log stays at v1.0.0 (2 lines",
        "its vendored files have been edited",
        "newly imports os/exec");
  }
}
