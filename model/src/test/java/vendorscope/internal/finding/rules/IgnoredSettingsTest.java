package vendorscope.internal.finding.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.change.Accept;
import vendorscope.internal.machine.FileTrees;
import vendorscope.testing.Checked;
import vendorscope.testing.ProjectFixture;

class IgnoredSettingsTest extends ProjectFixture {
  private Checked with(String settings) throws IOException {
    root =
        sandbox.write(
            "app",
            "-- go.mod --\n"
                + "module x.test/app\n"
                + "go 1.22\n"
                + "-- a.go --\n"
                + "package app\n"
                + "-- vendorscope.yaml --\n"
                + "format: 1\n"
                + settings.replace("\\n", "\n")
                + "\n");
    return check();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          deny: [a.io/b]                                           | 2 | under rules or licenses
          licences:\\n  allow: [MIT]                               | 2 | key is licenses
          Rules: []                                                | 2 | key is rules
          updates:\\n  minage: 3d                                  | 3 | key is min-age
          updates:\\n  patch: maybe                                | 3 | true or false
          tour:\\n- title: A\\n  txt: B                            | 4 | key is text
          tour:\\n- title: A\\n  roles: B                          | 4 | at the top level
          accepted:\\n- {kind: Unused, subject: a.io/b}            | 3 | kind is unused
          accepted:\\n- {kind: unused}                             | 3 | both kind and subject
          accepted:\\n- {kind: unused, subject: a, till: 2020-01-01} | 3 | key is until
          updates: {patch: True}\\naccepted:\\n- {kind: unused, subject: a, until: } | 4 | for good
          tour: []\\ntour: []                                      | 2 | written again
          ---\\ntour: []                                           | 3 | second YAML document
          ~: 1                                                     | 2 | must be a word
          """)
  void whatHasNoEffectIsAWarningWithItsLine(String settings, int line, String words)
      throws IOException {
    assertHas(
        with(settings).describe("ignored-setting"), "warning: ", words, "vendorscope.yaml:" + line);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rules:\n- deny: a.io/b\nrules:\n- deny: a.io/c",
        "---\nrules:\n- deny: a.io/b",
        "rules:\n  deny: a.io/b"
      })
  void whatWouldDropARuleIsAnError(String settings) throws IOException {
    assertEquals(List.of("error wrong-rule vendorscope.yaml"), with(settings).lines());
  }

  @Test
  void aFamilyMemberThatIsNoDependencyIsANote() throws IOException {
    assertHas(
        with("updates:\n  families:\n  - [a.io/...]").describe("ignored-setting"),
        "note: a.io/...",
        "vendorscope.yaml:4");
  }

  @Test
  void anUnknownKeyIsKeptOnSave() throws IOException {
    with("owner: platform\n# The end.");
    save(new Accept("unused", "a.io/b", "known"));
    assertHas(read("vendorscope.yaml"), "owner: platform");
    assertEquals(List.of("warning ignored-setting owner"), check().lines());
  }

  @Test
  void whatVendorscopeWritesForAPinIsKnown() throws IOException {
    start("glide");
    FileTrees.write(
        root.resolve("vendorscope.yaml"),
        """
        ---
        format: 1
        pins:
          a.io/b: {revision: abc, version: v1, reason: r, constraint: ^1, added: true, written: [~]}
        flattened: [vendor/a.io/b/vendor]
        ...
        """);
    assertEquals(List.of(), check().all("ignored-setting"));
    edit("vendorscope.yaml", "reason", "raeson");
    assertHas(check().describe("ignored-setting"), "The pin of a.io/b", "key is reason");
  }
}
