package vendorscope.internal.version;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.internal.change.Change;
import vendorscope.internal.project.PinForm;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Terms;
import vendorscope.internal.proposal.IdleUpdates;
import vendorscope.internal.proposal.Proposal;
import vendorscope.testing.ModuleFixture;

/** What is said that an update would take is what it takes. */
class OutlookTest extends ModuleFixture {
  private static final List<String> NAMES =
      List.of("x.test/db", "x.test/held", "x.test/lib", "x.test/next", "x.test/web");

  @ParameterizedTest
  @CsvSource({
    "'', v1.1.0, 'x.test/db x.test/held x.test/next'",
    "patch, v1.0.1, 'x.test/db x.test/held x.test/next x.test/web'"
  })
  void anUpdateMovesWhatItsOutlookSaysAndIsOtherwiseIdle(String limits, String lib, String idle)
      throws IOException {
    proxy.publish("db v1.0.0", "held v1.0.0", "lib v1.0.0", "next v1.0.0", "web v1.0.0");
    proxy.publish(
        "held v1.0.1",
        "lib v1.0.1",
        "lib v1.1.0",
        "next v1.1.0",
        "next v1.2.0 go1.99",
        "web v1.1.0");
    module("", "app db@v1.0.0 held@v1.0.0 lib@v1.0.0 next@v1.0.0 web@v1.0.0");
    save(new Change.Pin("x.test/held", null, null));
    Terms terms = Terms.parse(limits);
    Project project = open().model();
    Map<String, Outlook> said = outlooks(project, terms);
    assertEquals(Optional.of(lib), requireNonNull(said.get("x.test/lib")).update());
    assertEquals(
        List.of("pinned"), requireNonNull(said.get("x.test/held")).whyNotNewest(path -> path));
    List<Change> updates =
        NAMES.stream().<Change>map(name -> new Change.Update(name, terms)).toList();
    try (Proposal proposal = new Proposal(project, sandbox.environment(), updates)) {
      Project after = proposal.delta(Progress.NONE).after();
      said.forEach(
          (name, outlook) -> {
            assertEquals(
                outlook.update().orElse("v1.0.0"),
                after.dependency(name).orElseThrow().version(),
                name);
            assertEquals(outlook.update().isPresent(), outlook.dateOfUpdate().isPresent(), name);
          });
      assertEquals(
          List.of(idle.split(" ")),
          IdleUpdates.of(proposal, Progress.NONE).changes().stream()
              .map(Change::dependency)
              .toList());
    }
  }

  @Test
  void aPinHoldsBackWhatWouldRaiseItThroughAnotherModule() throws IOException {
    proxy.publish("mid v1.0.0", "mid v1.1.0 log@v1.1.0", "top v1.0.0");
    proxy.publish("top v1.1.0 mid@v1.1.0");
    module("", "app log@v1.0.0 mid@v1.0.0 top@v1.0.0");
    save(new Change.Pin("x.test/log", null, null, PinForm.COMMENT));
    Outlook top = requireNonNull(outlooks(open().model(), Terms.NONE).get("x.test/top"));
    assertEquals(Optional.empty(), top.update());
    assertHas(top.whyNotNewest().get(0), "x.test/log v1.1.0", "pinned");
  }

  private Map<String, Outlook> outlooks(Project project, Terms terms) {
    try (VersionCatalog catalog =
        new VersionCatalog(project, sandbox.environment(), Progress.NONE)) {
      Collection<VersionList> lists = catalog.overview(catalog.versioned(), false).lists().values();
      Outlooks outlooks = Outlooks.choose(catalog, lists, Set.of(), terms);
      return lists.stream()
          .collect(
              Collectors.toMap(
                  list -> list.dependency().name(), list -> outlooks.of(list).orElseThrow()));
    }
  }
}
