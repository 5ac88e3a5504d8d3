package vendorscope.internal.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.api.Test;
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
    "github.com/a/b, v1.10.0, v1.9.0, https://github.com/a/b/compare/v1.9.0...v1.10.0",
    "codeberg.org/a/b, v1.0.0, v1.0.0-rc.1, https://codeberg.org/a/b/compare/v1.0.0-rc.1...v1.0.0",
    "gitlab.com/a/b, v1.1.0, v1.0.0, https://gitlab.com/a/b/-/compare/v1.0.0...v1.1.0",
    "bitbucket.org/a/b, v1.0.0, v1.1.0, https://bitbucket.org/a/b/branches/compare/v1.1.0%0Dv1.0.0",
    "bitbucket.org/a/b, v1.1.0, v1.0.0, https://bitbucket.org/a/b/branches/compare/v1.1.0%0Dv1.0.0",
    "github.com/a/b, v0.0.0-20210101000000-bbbbbbbbbbbb, v1.0.1-0.20200101000000-aaaaaaaaaaaa,"
        + " https://github.com/a/b/compare/aaaaaaaaaaaa...bbbbbbbbbbbb",
    "github.com/a/b, v1.1.0, abcdef1, https://github.com/a/b/compare/v1.1.0..abcdef1",
    "gitlab.com/a/b, 7654321, 1234567,"
        + " https://gitlab.com/a/b/-/compare/7654321...1234567?straight=true",
    "bitbucket.org/a/b, v1.1.0, abcdef1, none",
    "x.test/a, v1.0.0, v1.1.0, none",
    "github.com/a/b, no recorded version, v1.1.0, none"
  })
  void leadToTheRepository(String name, String from, String to, String link) {
    assertEquals(link, CompareLinks.of(name, from, to).orElse("none"));
  }

  @Test
  void anUpdateFromACommitListsWhatCameSince() {
    assertEquals(
        Optional.of("https://github.com/a/b/compare/abcdef1...v1.1.0"),
        CompareLinks.ofUpdate("github.com/a/b", "abcdef1", "v1.1.0"));
  }
}
