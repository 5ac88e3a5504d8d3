package vendorscope.internal.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pages that compare two versions. */
class CompareLinksTest {
  @ParameterizedTest
  @CsvSource({
    "github.com/a/b/v2, v2.0.0, v2.1.0, https://github.com/a/b/compare/v2.0.0...v2.1.0",
    "github.com/a/b, v2.0.0+incompatible, v3.0.0+incompatible,"
        + " https://github.com/a/b/compare/v2.0.0...v3.0.0",
    "github.com/a/b/c, v0.0.0-20200101000000-abcdefabcdef, v1.0.0,"
        + " https://github.com/a/b/compare/abcdefabcdef...c/v1.0.0",
    "golang.org/x/net, v0.1.0, v0.2.0, https://github.com/golang/net/compare/v0.1.0...v0.2.0",
    "gopkg.in/yaml.v3, v3.0.0, v3.0.1, https://github.com/go-yaml/yaml/compare/v3.0.0...v3.0.1",
    "gitlab.com/a/b, v1.0.0, v1.1.0, https://gitlab.com/a/b/-/compare/v1.0.0...v1.1.0",
    "x.test/a, v1.0.0, v1.1.0, none",
    "github.com/a/b, no recorded version, v1.1.0, none"
  })
  void leadToTheRepository(String name, String from, String to, String link) {
    assertEquals(link, CompareLinks.of(name, from, to).orElse("none"));
  }
}
