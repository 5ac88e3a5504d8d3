package vendorscope.internal.upstream;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.internal.tool.legacy.Source;
import vendorscope.testing.Sandbox;

class LocatorTest {
  @ParameterizedTest
  @CsvSource({
    "github.com/a/b/c, github.com/a/b, https://github.com/a/b, git",
    "gopkg.in/yaml.v2/sub, gopkg.in/yaml.v2, https://github.com/go-yaml/yaml, git",
    "gopkg.in/user/pkg.v3-unstable, gopkg.in/user/pkg.v3-unstable, https://github.com/user/pkg,"
        + " git",
    "launchpad.net/goyaml, launchpad.net/goyaml, https://launchpad.net/goyaml, bzr",
    "x.test/repo.hg/sub, x.test/repo.hg, https://x.test/repo.hg, hg"
  })
  void staticRulesNeedNoRequest(
      String path, String root, String url, String vcs, @TempDir Path temporary)
      throws IOException {
    Locator locator =
        new Locator(temporary, new Sandbox(temporary).environment().withOffline(true), false);
    assertEquals(root, locator.rootOf(path));
    assertEquals(new Remote(root, url, vcs, "", url), locator.locate(root, Source.OWN));
  }

  @Test
  void gopkgOffersOneMajor() {
    assertEquals(
        List.of("v2", "v2.1", "v2.1.3"),
        Stream.of("v1.9.0", "v2", "v2.1", "v2.1.3", "v20", "v3.0.0")
            .filter(Locator.gopkgSeries("gopkg.in/yaml.v2").orElseThrow())
            .toList());
  }
}
