package vendorscope.internal.load;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.Tool;
import vendorscope.internal.project.Usage;
import vendorscope.testing.Recipes;
import vendorscope.testing.Sandbox;

class MergedBuildsTest {
  @Test
  void tellsShippedPackagesFromTheOthers(@TempDir Path temporary) throws IOException {
    Sandbox sandbox = new Sandbox(temporary).set("PATH", "");
    Path root = sandbox.write("p", Recipes.BUILDS);
    ProjectLoader loader =
        new ProjectLoader(sandbox.environment(), new Location(root, Tool.MODULES));
    Project project =
        loader.load(
            Target.of("linux", "amd64").withEveryPlatform().withTests(true).withTools(true),
            Progress.NONE);
    Map<String, String> usage =
        project.packages().values().stream()
            .filter(each -> each.origin() == Origin.VENDOR)
            .collect(
                Collectors.toMap(
                    each -> ImportPaths.last(each.id()),
                    each -> Usage.describe(project, List.of(each)).orElse("shipped")));
    assertEquals(
        Map.of(
            "always",
            "shipped",
            "win",
            "windows only",
            "posix",
            "some platforms",
            "check",
            "tests only",
            "gen",
            "tools only",
            "lint",
            "tools only"),
        usage);
    assertEquals(
        List.of(),
        project.packages().values().stream().filter(each -> each.error() != null).toList());
    assertEquals(
        List.of("x.test/spare"),
        loader.unused(Target.of("linux", "amd64"), Progress.NONE).stream()
            .map(GoPackage::id)
            .toList());
  }
}
