package vendorscope.internal.tool.glide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.tool.settings.PinRecord;
import vendorscope.internal.tool.settings.ProjectSettings;

class ManifestEditsTest {
  private static final String NAME = "github.com/acme/a";
  private static final String REVISION = "f".repeat(40);
  private static final GlideEntry FORKED =
      new GlideEntry(
          NAME,
          REVISION,
          "https://example.test/fork",
          "git",
          List.of(),
          List.of(),
          List.of(),
          "import",
          List.of());

  private static GlideManifest parse(String text) {
    return new GlideManifest(Path.of("glide.yaml"), text, Set.of());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "import:\n- package: github.com/acme/a\n  version: '>=1.0' # why\n  custom: 1\n",
        "import:\r\n  - package: github.com/acme/a\r\n    subpackages: [x]\r\n",
        "import:\n- package: github.com/acme/a",
        "import:\n- package: github.com/acme/a\n  version:\n",
        "import:\n- package: github.com/acme/a\n  version: ~\n",
        "import:\n- ref: 1.10\n  package: github.com/acme/a\n",
        "import: [{package: github.com/acme/a}, {package: github.com/acme/b}]\n",
        "import: []\n",
        "import:\n",
        "import: [{package: github.com/acme/b}]\n",
        "import:\n"
            + "-   package: github.com/acme/b\n"
            + "    os:\n"
            + "    - linux\n\n"
            + "# tests\n"
            + "testImport: []\n",
        "import:\n"
            + "- package: github.com/acme/b\n"
            + "  version: &v v1\n"
            + "- package: github.com/acme/a\n"
            + "  version: *v\n",
        "import:\n"
            + "- package: github.com/acme/a/x\n"
            + "- package: github.com/acme/a/y\n"
            + "testImport:\n"
            + "- package: github.com/acme/a\n"
            + "  version: v1\n",
        "description: \uD83D\uDE97 cars\nimport:\n- package: github.com/acme/a\n  version: v1\n",
      })
  void unpinningRestoresEveryCharacter(String text) {
    GlideManifest before = parse(text);
    PinRecord remembered = ManifestEdits.remember(before, NAME).moved(REVISION, null, null);
    GlideManifest pinned = ManifestEdits.ask(before, FORKED);
    assertEquals(
        Set.of(REVISION),
        pinned.entries(NAME).stream().map(GlideEntry::version).collect(Collectors.toSet()));
    PinRecord stored =
        new ProjectSettings(Path.of(ProjectSettings.NAME), "")
            .pins()
            .with(NAME, remembered)
            .pins()
            .of(NAME)
            .orElseThrow();
    assertEquals(text, ManifestEdits.unpin(pinned, NAME, stored).text());
  }

  @Test
  void aTransitiveDependencyKeepsItsFork() {
    assertEquals(
        "import:\n- package: b.io/b\n- package: github.com/acme/a\n  version: "
            + REVISION
            + "\n  repo: https://example.test/fork\n  vcs: git\n",
        ManifestEdits.ask(parse("import:\n- package: b.io/b\n"), FORKED).text());
  }

  @Test
  void aVersionThatOthersShareIsNotChanged() {
    GlideManifest shared =
        parse(
            "import:\n"
                + "- package: github.com/acme/a\n"
                + "  version: &v v1\n"
                + "- package: github.com/acme/b\n"
                + "  version: *v\n");
    assertTrue(
        assertThrows(ChangeException.class, () -> ManifestEdits.ask(shared, FORKED))
            .getMessage()
            .contains("anchor"));
  }

  @Test
  void theConstraintComesBackAfterGlideHasDroppedTheAnchor() {
    PinRecord remembered =
        new PinRecord(REVISION, null, null, "1.10", false, List.of(Optional.of("*v")));
    assertEquals(
        "import:\n- package: github.com/acme/a\n  version: \"1.10\"\n",
        ManifestEdits.unpin(
                parse("import:\n- package: github.com/acme/a\n  version: " + REVISION + "\n"),
                NAME,
                remembered)
            .text());
  }
}
