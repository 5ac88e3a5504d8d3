package vendorscope.app.window;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import vendorscope.internal.sample.Archive;
import vendorscope.testing.CountedGo;
import vendorscope.testing.Recipes;

/** The build tags that would drop a dependency, from the Size view. */
class BuildTagsWindowTest extends WindowTestCase {
  @Test
  void aTagIsFoundByReadingAndMeasuredOnRequest() throws IOException {
    Path root = sandbox.install(Recipes.SIZES);
    Archive.write(
        Map.of(
            "main.go",
            "package main\nfunc main() {}\n",
            "web.go",
            "//go:build !noweb\n\n"
                + "package main\n"
                + "import \"x.test/web\"\n"
                + "func init() { println(web.Serve()) }\n"),
        root);
    sandbox.go(root, "mod", "tidy");
    CountedGo go = new CountedGo(sandbox);
    open(root);
    click("#tab-size");
    click("#size-tags");
    awaitText("#build-tags", "Drops 2 dependencies");
    assertEquals(List.of(), go.takeRuns());
    click("#measure-tag");
    awaitText("#build-tags", " MB to ");
  }
}
