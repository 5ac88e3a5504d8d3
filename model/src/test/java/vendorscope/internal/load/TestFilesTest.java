package vendorscope.internal.load;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Tool;
import vendorscope.testing.Sandbox;

class TestFilesTest {
  private static final String RECIPE =
      """
      module x.test/cached v1.0.0 2020-01-01
      project app
      -- x.test/cached@v1.0.0/code.go --
      package cached
      -- x.test/cached@v1.0.0/code_test.go --
      package cached
      import _ "testing"
      -- app/go.mod --
      module x.test/app
      go 1.21
      require x.test/cached v1.0.0
      require x.test/local v1.0.0
      replace x.test/local => ./local
      -- app/local/go.mod --
      module x.test/local
      -- app/local/code.go --
      package local
      -- app/local/code_test.go --
      package local
      import _ "testing"
      -- app/code.go --
      package app
      import _ "x.test/cached"
      import _ "x.test/local"
      -- app/code_test.go --
      package app
      import _ "testing"
      """;

  @Test
  void thoseInTheModuleCacheAreReadOnlyForAListing(@TempDir Path temporary) throws IOException {
    Sandbox sandbox = new Sandbox(temporary);
    Path root = sandbox.install(RECIPE);
    sandbox.go(root, "mod", "tidy");
    assertEquals(List.of("x.test/local", "x.test/app"), withTestImports(sandbox.open(root)));
    ProjectLoader loader =
        new ProjectLoader(sandbox.environment(), new Location(root, Tool.MODULES));
    assertEquals(
        List.of("x.test/cached", "x.test/local", "x.test/app"),
        withTestImports(
            loader.load(loader.defaultTarget(), root, List.of("./..."), true, Progress.NONE)));
  }

  private static List<String> withTestImports(Project project) {
    return project.packages().keySet().stream()
        .filter(id -> !project.packages().get(id).testImports().isEmpty())
        .toList();
  }
}
