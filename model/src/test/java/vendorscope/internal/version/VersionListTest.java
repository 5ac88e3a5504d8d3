package vendorscope.internal.version;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import vendorscope.internal.change.Change.Pin;
import vendorscope.internal.project.Progress;
import vendorscope.internal.version.VersionList.Mark;
import vendorscope.internal.version.VersionList.Row;
import vendorscope.testing.ProjectFixture;
import vendorscope.testing.Recipes;

/** Version lists, and why a version was chosen. */
class VersionListTest extends ProjectFixture {

  @Test
  void marksTheVersionsOfAModule() throws IOException {
    root = sandbox.install(Recipes.MARKED_VERSIONS);
    sandbox.go(root, "mod", "tidy");
    VersionList list = versions("x.test/lib");
    assertEquals(
        List.of("v1.12.0-rc.1", "v1.11.0", "v1.10.0", "v1.9.0", "v1.2.0"),
        list.rows().stream().map(Row::name).toList());
    assertTrue(marked(list, "v1.12.0-rc.1", Mark.PRE_RELEASE));
    assertHas(String.valueOf(row(list, "v1.11.0").release().date()), "2020-04-01");
    assertEquals("1.99", row(list, "v1.11.0").needsGo());
    assertTrue(marked(list, "v1.10.0", Mark.RETRACTED));
    assertEquals("loses data", row(list, "v1.10.0").retracted());
    assertTrue(marked(list, "v1.2.0", Mark.CURRENT));
    assertEquals(List.of("x.test/lib/v2@v2.0.1"), list.majors());
    assertEquals("use v2.", list.deprecated());
    assertEquals("v1.9.0", list.upgrades().get(0).name());
    assertEquals("v1.11.0", list.latest().orElseThrow().name());
  }

  @Test
  void listsTagsBranchesAndCommitsOfARepository() throws IOException {
    root = sandbox.install(Recipes.GLIDE);
    VersionList list = versions("x.test/web");
    assertTrue(marked(list, "v1.0.0", Mark.CURRENT));
    assertTrue(marked(list, "v1.1.0", Mark.ALLOWED));
    assertFalse(marked(list, "v2.0.0", Mark.ALLOWED));
    assertTrue(marked(list, "master", Mark.BRANCH));
    assertEquals("v1.1.0", list.upgrades().get(0).name());
    assertEquals("v2.0.0", list.latest().orElseThrow().name());
    try (VersionCatalog catalog = catalog()) {
      assertEquals(2, catalog.commits(list.dependency(), "v1.0.0", "v2.0.0").size());
    }
    assertEquals("x.test/app asks for ^1.0.0", reasons("x.test/web").demands().get(0).describe());
  }

  @Test
  void whoAsksAndWhoWinsEqualsGo() throws IOException {
    root = sandbox.install(Recipes.MODULES);
    sandbox.go(root, "mod", "tidy");
    VersionReasons reasons = reasons("x.test/log");
    assertEquals(
        sandbox
            .go(root, "mod", "graph")
            .lines()
            .filter(edge -> edge.contains(" x.test/log@"))
            .collect(Collectors.toSet()),
        reasons.demands().stream()
            .map(each -> each.chain().get(each.chain().size() - 1) + " x.test/log@" + each.asks())
            .collect(Collectors.toSet()));
    assertEquals(
        List.of(sandbox.go(root, "list", "-m", "-f", "{{.Version}}", "x.test/log")),
        reasons.demands().stream()
            .filter(VersionReasons.Demand::won)
            .map(VersionReasons.Demand::asks)
            .toList());
    save(new Pin("x.test/log", "v1.0.0", null));
    assertHas(reasons("x.test/log").outcome(), "The pin overrides that with x.test/log v1.0.0");
  }

  private VersionCatalog catalog() {
    return new VersionCatalog(open().model(), sandbox.environment(), Progress.NONE);
  }

  private VersionList versions(String name) {
    try (VersionCatalog catalog = catalog()) {
      return catalog.versions(dependency(name));
    }
  }

  private VersionReasons reasons(String name) {
    return VersionReasons.of(
        open().graph(), dependency(name), sandbox.environment(), true, Progress.NONE);
  }

  private static Row row(VersionList list, String name) {
    return list.rows().stream().filter(row -> row.name().equals(name)).findFirst().orElseThrow();
  }

  private static boolean marked(VersionList list, String name, Mark mark) {
    return list.marks(row(list, name)).contains(mark);
  }
}
