package vendorscope.internal.view.map;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import vendorscope.internal.change.Accept;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Forbid;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.rules.BrokenRules;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.project.Progress;
import vendorscope.internal.proposal.Proposal;
import vendorscope.internal.tool.settings.StoredRule;
import vendorscope.internal.view.code.CodeLayout;
import vendorscope.internal.view.code.CodeMap;
import vendorscope.internal.view.layout.Card;
import vendorscope.internal.view.paint.CardLens;
import vendorscope.internal.view.paint.Faults;
import vendorscope.internal.view.paint.Marks;
import vendorscope.internal.view.paint.Measure;
import vendorscope.internal.view.paint.Palette;
import vendorscope.testing.ModuleFixture;

/** Both maps mark the imports that break a rule, and no others. */
class FaultsTest extends ModuleFixture {
  private static final String DB = "x.test/db";

  @BeforeEach
  void project() throws IOException {
    proxy.publish("db v1.0.0", "web v1.0.0 db@v1.0.0");
    module("", "app log@v1.0.0 web@v1.0.0");
    write("store/s.go", "package store\n\nimport _ \"unsafe\"\n");
    write("ui/u.go", "package ui\n\nimport _ \"x.test/app/store\"\n");
  }

  private static Forbid forbid(String deny, String... from) {
    return new Forbid(StoredRule.of(deny, List.of(from), false, List.of(), "no"));
  }

  private List<Finding> findings(Change... changes) {
    try (Proposal proposal =
        new Proposal(open().model(), sandbox.environment(), List.of(changes))) {
      return proposal.findings(Progress.NONE).findings();
    }
  }

  private DependencyMap map(Change... changes) {
    return new MapLayout(
            open().graph(), Scope.WHOLE, Marks.of(Map.of(), true, findings(changes)), Measure.WIDE)
        .page();
  }

  /** Each red line, by the names that it leads to. */
  private static Set<String> red(DependencyMap map) {
    Set<String> ends =
        map.atFault().stream().map(DependencyMap.Line::to).collect(Collectors.toSet());
    return map.chips().values().stream()
        .filter(placed -> ends.contains(placed.group()))
        .map(placed -> placed.chip().card().subject().name())
        .collect(Collectors.toSet());
  }

  private static Set<String> badges(DependencyMap map) {
    return map.chips().values().stream()
        .flatMap(
            placed ->
                placed.chip().badges().stream()
                    .map(badge -> placed.chip().card().subject().name() + " " + badge.text()))
        .collect(Collectors.toSet());
  }

  @Test
  void theChainIsRed() {
    DependencyMap map = map(forbid(DB));
    assertEquals(Set.of("x.test/web", DB), red(map));
    assertEquals(Set.of("x.test/app ×1", "x.test/web ×1", DB + " forbidden"), badges(map));
    assertHas(map.legend(Palette.LIGHT, CardLens.STATUS).get(0).text(), "break a rule");
  }

  @Test
  void anInnocentEdgeDoesNotStandInForOneThatIsNotDrawn() throws IOException {
    write("server/s.go", "package server\n\nimport _ \"x.test/db\"\n");
    DependencyMap map = map(forbid(DB, "."));
    assertEquals(Set.of("x.test/web"), red(map));
    assertEquals(Set.of("x.test/app ×1", "x.test/web ×1", DB + " forbidden"), badges(map));
  }

  @Test
  void importsOfWhatIsNotOnTheMapAreCounted() {
    DependencyMap map = map(forbid("unsafe"), forbid("./store", "./ui"));
    assertEquals(Set.of(), red(map));
    assertEquals(Set.of("x.test/app ×2"), badges(map));
  }

  @Test
  void anAcceptedBreachIsLeftOutAndTheMapSaysSo() {
    DependencyMap map = map(forbid(DB), new Accept(BrokenRules.KIND.word(), DB, "for now"));
    assertEquals(Set.of(), red(map));
    assertEquals(Set.of(), badges(map));
    assertHas(map.rule(), "Accepted breaches");
  }

  @Test
  void theCodeMapDrawsImportsBetweenLayers() {
    Faults faults = Faults.of(findings(forbid("unsafe"), forbid("./store", "./ui")));
    CodeMap map = new CodeLayout(open().graph(), faults, Measure.WIDE).page();
    assertEquals(
        List.of("ui store"),
        map.atFault().stream().map(link -> link.from().title() + " " + link.to().title()).toList());
    assertEquals(
        Set.of("ui", "store"),
        map.view().cards().stream()
            .filter(card -> !faults.badges(card).isEmpty())
            .map(Card::title)
            .collect(Collectors.toSet()));
  }

  @Test
  void aPendingRuleMeetsWhatAnotherChangeBrings() throws IOException {
    proxy.publish("log v1.3.0 db@v1.0.0");
    assertEquals(
        Set.of("x.test/log", "x.test/web"),
        Faults.of(findings(forbid(DB), new Change.Use("x.test/log", "v1.3.0"))).steps().stream()
            .filter(step -> step.imported().path().equals(DB))
            .map(step -> step.importer().path())
            .collect(Collectors.toSet()));
  }
}
