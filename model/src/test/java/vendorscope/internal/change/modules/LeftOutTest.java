package vendorscope.internal.change.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.plan.ProjectEditor;
import vendorscope.internal.load.Location;
import vendorscope.internal.open.Opener;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.Saver;
import vendorscope.testing.ModuleFixture;
import vendorscope.testing.Sandbox;

/** In a whole repository, a module whose go.sum cannot be completed is left out and named. */
class LeftOutTest extends ModuleFixture {
  private static final String LOG = "x.test/log";

  @Override
  protected Location locate(Opener opener) {
    return opener.locateAllModules(root);
  }

  private SavePlan saveInPart(Change change) {
    Project project = open().model();
    try (SavePlan plan =
        new ProjectEditor(project, sandbox.environment())
            .plan(List.of(change), true, Progress.NONE)) {
      new Saver(sandbox.environment()).save(plan, false);
      return plan;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"v1.0.0", "v1.2.0"})
  void whatOnlyATagImportsCannotBeFetched(String version) throws IOException {
    proxy.publish("gone v1.0.0");
    module("api", "api log@v1.1.0");
    write("tools/tools.go", "//go:build tools\n\npackage code\n\nimport _ \"x.test/gone\"\n");
    Path tools = module("tools", "tools log@v1.1.0");
    proxy.withdraw("gone", sandbox);
    Map<String, String> before = Sandbox.snapshot(tools);
    SavePlan plan = saveInPart(new Change.Use(LOG, version));
    assertSound("log", version, "api");
    assertEquals(before, Sandbox.snapshot(tools));
    assertEquals(1, plan.failures().size());
    assertHas(plan.failures().get(0).getMessage(), "tools/go.mod is left out", "x.test/gone");
  }

  @Test
  void theNewVersionNeedsWhatCannotBeFetchedInOneModule() throws IOException {
    proxy.publish("gone v1.0.0");
    proxy.publish("db v1.0.0", Map.of("extra/extra.go", "package extra\n"));
    proxy.publish(
        "db v1.1.0",
        Map.of(
            "extra/extra.go",
            "package extra\nimport _ \"x.test/gone\"\n",
            "go.mod",
            "module x.test/db\ngo 1.21\nrequire x.test/gone v1.0.0\n"));
    module("api", "api db@v1.0.0");
    Path worker = module("worker", "worker db@v1.0.0+extra");
    proxy.withdrawCode("gone");
    Map<String, String> before = Sandbox.snapshot(worker);
    SavePlan plan = saveInPart(new Change.Use("x.test/db", "v1.1.0"));
    assertSound("db", "v1.1.0", "api");
    assertEquals(before, Sandbox.snapshot(worker));
    assertHas(
        plan.failures().get(0).getMessage(),
        "worker/go.mod is left out, because its go.sum cannot be completed",
        "x.test/gone");
  }

  @Test
  void aModuleThatBuildsAndWouldHaveToFollowIsNotLeftBehind() throws IOException {
    proxy.publish("gone v1.0.0");
    module("api", "api log@v1.1.0");
    write("cli/tools.go", "//go:build tools\n\npackage code\n\nimport _ \"x.test/gone\"\n");
    module("cli", "cli api=../api");
    proxy.withdraw("gone", sandbox);
    go("cli", "build", "./...");
    refused(
        "cli/go.mod uses a changed module through a local replace, and cannot follow",
        new Change.Use(LOG, "v1.2.0"));
  }

  @Test
  void aVersionThatNoModuleCanFetchIsRefused() throws IOException {
    proxy.publish("db v1.0.0", "db v1.1.0 gone@v1.0.0");
    module("api", "api db@v1.0.0");
    module("worker", "worker db@v1.0.0");
    assertFalse(
        refused("x.test/gone", new Change.Use("x.test/db", "v1.1.0"))
            .getMessage()
            .contains("left out"));
  }
}
