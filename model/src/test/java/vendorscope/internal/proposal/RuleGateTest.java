package vendorscope.internal.proposal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.change.Accept;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Forbid;
import vendorscope.internal.comparison.Comparison;
import vendorscope.internal.comparison.Concern;
import vendorscope.internal.comparison.Headline;
import vendorscope.internal.comparison.Look;
import vendorscope.internal.comparison.Looks;
import vendorscope.internal.comparison.Sides;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.repair.FixRequest;
import vendorscope.internal.repair.Repair;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.tool.settings.StoredRule;
import vendorscope.internal.version.Upgrade;
import vendorscope.internal.version.VersionCatalog;
import vendorscope.testing.ModuleFixture;

/** Changes to modules under the team's rules. Each web after v1.1.0 brings db, which is denied. */
class RuleGateTest extends ModuleFixture {
  private static final String WEB = "x.test/web";
  private static final String REASON = "it links C code";
  private static final String DENY_DB = "  - deny: x.test/db/...\n    reason: " + REASON + "\n";
  private static final Change BREAKING = new Change.Use(WEB, "v1.2.0");

  @BeforeEach
  void publish() throws IOException {
    proxy.publish(
        "db v1.0.0", "web v1.0.0", "web v1.1.0", "web v1.2.0 db@v1.0.0", "web v1.3.0 db@v1.0.0");
  }

  private void ruled(String line) throws IOException {
    module(".", line);
    rules(DENY_DB);
  }

  private void rules(String text) throws IOException {
    write("vendorscope.yaml", "format: 1\nrules:\n" + text);
  }

  @Test
  void everyWayToAVersionThatBreaksARuleNeedsConsent() throws IOException {
    ruled("app web@v1.0.0");
    for (Change change :
        List.of(BREAKING, new Change.Pin(WEB, "v1.2.0", null), new Change.Raise(WEB, "v1.2.0"))) {
      refused(REASON, change);
    }
    force(BREAKING);
    assertSound("web", "v1.2.0", ".");
  }

  @Test
  void leavingVendorAloneHidesNothing() throws IOException {
    ruled("app web@v1.0.0");
    go(".", "mod", "vendor");
    refused(REASON, BREAKING);
    assertHas(
        assertThrows(ChangeException.class, () -> save(List.of(BREAKING), false, false))
            .getMessage(),
        REASON);
    save(List.of(Change.Update.ALL), false, false);
    assertHas(read("go.mod"), "web v1.1.0");
    assertHas(read("vendor/modules.txt"), "web v1.0.0");
  }

  @Test
  void anOldFaultBlocksNothingEvenIfItsCodeWasNotDownloaded() throws IOException {
    ruled("app web@v1.2.0 log@v1.0.0");
    go(".", "clean", "-modcache");
    save(new Change.Use(WEB, "v1.3.0"));
    save(Change.Update.ALL);
    assertSound("log", "v1.2.0", ".");
  }

  @Test
  void anotherRuleBehindTheSameImportIsNew() throws IOException {
    proxy.publish("web v1.4.0 db@v1.0.0 log@v1.0.0");
    module(".", "app web@v1.2.0");
    rules(DENY_DB + "  - deny: x.test/log\n    reason: use slog\n");
    assertFalse(refused("use slog", new Change.Use(WEB, "v1.4.0")).getMessage().contains(REASON));
  }

  @Test
  void whatIsAcceptedPassesEvenInTheSameSave() throws IOException {
    ruled("app web@v1.0.0");
    Finding breach;
    try (Proposal proposal =
        new Proposal(open().model(), sandbox.environment(), List.of(BREAKING))) {
      breach = proposal.breaches(Progress.NONE).found().get(0);
    }
    assertTrue(breach.sites().get(0).file().startsWith(root));
    save(BREAKING, new Accept(breach.kind().word(), breach.subject(), "for now"));
    assertSound("web", "v1.2.0", ".");
  }

  @Test
  void aRuleThatIsWrittenInTheSameSaveBindsOnlyWhatIsNew() throws IOException {
    module(".", "app web@v1.0.0 log@v1.0.0");
    refused(REASON, BREAKING, forbid("x.test/db"));
    save(new Change.Use(WEB, "v1.1.0"), forbid("x.test/log"));
    assertEquals(1, check().all("broken-rule").size());
  }

  private static Change forbid(String path) {
    return new Forbid(StoredRule.of(path, List.of(), false, List.of(), REASON));
  }

  @Test
  void rulesThatCannotBeReadLetNothingPass() throws IOException {
    module(".", "app web@v1.0.0");
    rules("  - deny: x.test/db\n    exept: [./a]\n");
    refused("exept", new Change.Use(WEB, "v1.1.0"));
    refused("vendorscope.yaml:4", Change.Update.ALL);
    rules("  - [\n");
    refused(
        "could not be checked. " + root.resolve("vendorscope.yaml"), new Change.Use(WEB, "v1.1.0"));
  }

  @Test
  void anUpdateTakesTheNewestVersionThatKeepsTheRulesAndGoesOn() throws IOException {
    ruled("app web@v1.0.0 log@v1.0.0");
    assertHas(said(save(Change.Update.ALL)), "x.test/web: v1.3.0 would break a rule", REASON);
    assertSound("web", "v1.1.0", ".");
    assertSound("log", "v1.2.0", ".");
    SavePlan again = save(new Change.Update(WEB));
    assertTrue(again.empty());
    assertHas(said(again), REASON);
  }

  @Test
  void itFindsAGoodVersionBetweenBadOnesOrFarBelowThem() throws IOException {
    ruled("app web@v1.0.0");
    proxy.publish("web v1.4.0 db@v1.0.0", "web v1.5.0 db@v1.0.0", "web v1.6.0 db@v1.0.0");
    save(new Change.Update(WEB));
    assertSound("web", "v1.1.0", ".");
    proxy.publish("web v1.7.0", "web v1.8.0 db@v1.0.0");
    save(new Change.Update(WEB));
    assertSound("web", "v1.7.0", ".");
  }

  @Test
  void whatRaisesTheOneAtFaultIsHeldBackToo() throws IOException {
    proxy.publish("api v1.0.0 web@v1.0.0", "api v1.1.0 web@v1.1.0", "api v1.2.0 web@v1.2.0");
    ruled("app api@v1.0.0 log@v1.0.0");
    assertHas(said(save(new Change.Update("x.test/api"))), "x.test/api: v1.2.0 would break a rule");
    assertSound("log", "v1.0.0", ".");
    save(Change.Update.ALL);
    assertSound("api", "v1.1.0", ".");
    assertSound("web", "v1.1.0", ".");
    assertSound("log", "v1.2.0", ".");
  }

  @Test
  void aNewModuleAtFaultStaysAtTheVersionThatIsAskedFor() throws IOException {
    proxy.publish("api v1.0.0", "api v1.1.0 web@v1.0.0");
    ruled("app api@v1.0.0");
    assertHas(said(save(Change.Update.ALL)), "x.test/web: v1.3.0 would break a rule");
    assertSound("api", "v1.1.0", ".");
    assertSound("web", "v1.0.0", ".");
  }

  @Test
  void aDeclaredFamilyStaysTogether() throws IOException {
    module(".", "app web@v1.0.0 log@v1.0.0");
    rules(DENY_DB + "updates:\n  families:\n    - [x.test/web, x.test/log]\n");
    save(Change.Update.ALL);
    assertSound("web", "v1.1.0", ".");
    assertSound("log", "v1.1.0", ".");
  }

  @Test
  void anUpdateIsNotBlamedForAnotherChange() throws IOException {
    ruled("app web@v1.0.0 log@v1.0.0");
    refused(REASON, BREAKING, Change.Update.ALL);
    force(BREAKING, Change.Update.ALL);
    assertSound("log", "v1.2.0", ".");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theLicenseRuleHoldsInTheSameWay(boolean vendored) throws IOException {
    proxy.publish("web v1.4.0", Map.of("LICENSE", "Business Source License 1.1"));
    module(".", "app web@v1.0.0");
    if (vendored) {
      go(".", "mod", "vendor");
    }
    write("vendorscope.yaml", "format: 1\nlicenses:\n  deny: [BUSL-1.1]\n");
    refused("BUSL-1.1", new Change.Use(WEB, "v1.4.0"));
    assertHas(said(save(Change.Update.ALL)), "x.test/web: v1.4.0 would break a rule", "BUSL-1.1");
    assertSound("web", "v1.3.0", ".");
  }

  @Test
  void anUpgradeHoldsTheVersionBack() throws IOException {
    ruled("app web@v1.0.0 log@v1.0.0");
    try (VersionCatalog catalog =
        new VersionCatalog(open().model(), sandbox.environment(), Progress.NONE)) {
      Upgrade found =
          Upgrade.search(catalog, List.of(), Set.of(), Terms.NONE, Upgrade.Verify.BUILD);
      assertEquals(Map.of(WEB, "v1.1.0", "x.test/log", "v1.2.0"), found.versions());
      assertHas(String.join("\n", found.kept()), "x.test/web: v1.2.0 would break a rule", REASON);
    }
  }

  @Test
  void aComparisonHasItFirst() throws IOException {
    ruled("app web@v1.0.0 log@v1.1.0");
    try (Proposal proposal =
            new Proposal(
                open().model(),
                sandbox.environment(),
                List.of(new Change.Use("x.test/log", "v1.0.0"), BREAKING));
        Sides sides = Sides.of(proposal, Progress.NONE)) {
      Comparison comparison =
          new Looks(sides, Comparison.of(sides), Progress.NONE).with(List.of(Look.Aspect.FINDINGS));
      assertEquals(WEB, comparison.top().get(0).name());
      assertEquals(
          List.of("Breaks a rule"),
          Headline.of(comparison).stream()
              .filter(each -> each.concern() == Concern.BROKEN)
              .map(Headline::title)
              .toList());
    }
  }

  @Test
  void aFixThatBreaksARuleNeedsConsentLikeAnyChange() throws IOException {
    ruled("app log@v1.0.0");
    write("more.go", "package code\nimport _ \"x.test/web\"\n");
    Project project = open().model();
    Change[] fixes;
    try (Repair repair =
        Repair.of(
            project,
            () -> project,
            FixRequest.of(null, null),
            sandbox.environment(),
            Progress.NONE)) {
      assertFalse(repair.fails());
      fixes = repair.changes().toArray(Change[]::new);
    }
    refused(REASON, fixes);
    force(fixes);
    assertSound("web", "v1.3.0", ".");
  }

  @Test
  void aModuleOpenedAloneSaysThatTheRepositoryHasRules() throws IOException {
    root = module("svc", "svc web@v1.0.0");
    Files.createDirectories(repository.resolve(".git"));
    assertEquals(List.of(), open().check(Progress.NONE, soFar -> {}).gaps());
    rules(DENY_DB);
    String words = "The rules in ../vendorscope.yaml were not checked";
    assertHas(open().check(Progress.NONE, soFar -> {}).gaps().toString(), words);
    assertHas(said(save(BREAKING)), words);
  }
}
