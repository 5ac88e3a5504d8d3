package vendorscope.internal.published;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Which lines of a changelog announce a version. */
class ReleaseNotesTest {
  private static String versions(String text) {
    return ReleaseNotes.of(text.lines().toList()).stream()
        .map(entry -> String.join("/", entry.versions()))
        .collect(Collectors.joining(" "));
  }

  @Test
  void knowsTheUsualHeadings() {
    for (String heading :
        List.of(
            "## [1.2.0](https://x.test/compare/v1.1.0...v1.2.0) (2026-08-20)",
            "# v1.2.0 - 2023/03/20",
            "### 2024.01.02 - Version 1.2.0",
            "Release v1.2.0 (2024-01-02)\n===",
            "Changes in 1.2.0:",
            "lib-1.2.0",
            "lib version 1.2.0",
            "1.2.0 / 2020-01-01",
            "* Sep 25th, 2026 [1.2.0](https://x.test/v9.0.0)",
            "## <a name=\"9.0.0\"></a> **v1.2.0**",
            "## What's new in 1.2.0")) {
      assertEquals(
          "1.2.0", versions("Changelog\n\n" + heading + "\n\n  * Needs other 3.4.5\n"), heading);
    }
    assertEquals(
        "1.38.0/0.60.0 1.2.0-rc.1",
        versions("## [1.38.0/0.60.0] 2025-08-29\n## 1.2.0-rc.1 (2024-01-02)"));
  }

  @Test
  void aVersionThatIsOnlyMentionedStartsNoEntry() {
    assertEquals(
        "1.2.0 1.1.0",
        versions(
            """
            ## 1.2.0
            ### Go 1.21
            ### Upgrading from 1.1.0
            1.0.5 had a fault.
            ```
            # 3.0.0
            ```
            ## 1.1.0
            [1.2.0]: https://x.test
            """));
    assertEquals("1.2.0", versions("- 1.2.0\n- Use other 2.0.0\n- bump 3.0.0\n"));
  }
}
