package vendorscope.internal.finding.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.internal.change.Accept;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.open.Opener;
import vendorscope.internal.project.Progress;
import vendorscope.testing.ModuleFixture;
import vendorscope.testing.ModuleText;

class DeniedLicencesTest extends ModuleFixture {
  private static final String KIND = "denied-license";

  private void publish(String line, String licence) throws IOException {
    proxy.publish(line, Map.of("LICENSE", "SPDX-License-Identifier: " + licence));
  }

  private void licenses(String... lines) throws IOException {
    write("vendorscope.yaml", "format: 1\nlicenses:\n  " + String.join("\n  ", lines) + "\n");
  }

  private List<String> denied() {
    return check().all(KIND).stream().map(Finding::subject).toList();
  }

  @Test
  void coversWhatShipsWithItsChainAndCanBeAccepted() throws IOException {
    publish("db v1.0.0", "AGPL-3.0-only");
    publish("mock v1.0.0", "GPL-3.0-only");
    publish("web v1.0.0 db@v1.0.0", "MIT");
    write("a_test.go", "package app\nimport _ \"x.test/mock\"\n");
    module(".", "app web@v1.0.0");
    licenses("allow: [MIT]");
    assertHas(
        check().describe(KIND),
        "error: x.test/db v1.0.0 is under AGPL-3.0-only",
        "→ x.test/web → x.test/db",
        "vendorscope.yaml:3");
    go(".", "mod", "vendor");
    assertEquals(List.of("x.test/db"), denied());
    save(new Accept(KIND, "x.test/db", "we have bought it"));
    assertEquals(List.of(), denied());
  }

  @Test
  void aChoiceNeedsOneSideAndSpellingsDoNotMatter() throws IOException {
    publish("either v1.0.0", "MIT OR GPL-2.0-only");
    publish("both v1.0.0", "MIT AND GPL-2.0-or-later");
    publish("with v1.0.0", "GPL-2.0+ WITH Classpath-exception-2.0");
    module(".", "app either@v1.0.0 both@v1.0.0 with@v1.0.0");
    licenses("deny: [gpl-2.0-only]");
    assertEquals(List.of("x.test/both", "x.test/with"), denied());
    licenses("deny: [GPL-2.0 WITH Classpath-exception-2.0]");
    assertEquals(List.of("x.test/with"), denied());
    licenses("allow: [MIT, GPL-2.0 WITH Classpath-exception-2.0]");
    assertEquals(List.of("x.test/both"), denied());
    licenses("allow: [GPL-2.0]");
    assertEquals(List.of("x.test/both"), denied());
  }

  @Test
  void anUnknownFileDoesNotHideADeniedOne() throws IOException {
    proxy.publish("db v1.0.0", Map.of("LICENSE", "Business Source License 1.1", "COPYING", "Ask."));
    module(".", "app db@v1.0.0 log@v1.0.0");
    licenses("deny: [BUSL-1.1]");
    assertEquals(List.of("x.test/db"), denied());
    licenses("deny: [unknown]");
    assertEquals(List.of("x.test/db", "x.test/log"), denied());
  }

  @Test
  void theAdvisedRecordHoldsForItsVersionAlone() throws IOException {
    module(".", "app log@v1.0.0");
    licenses("allow: [MIT]");
    String advised = check().only(KIND).fullMessage().split("\"", -1)[1];
    licenses("allow: [MIT]", advised.replace("ID", "MIT"));
    assertEquals(List.of(), check().lines());

    module(".", "app log@v1.1.0");
    assertHas(
        check().describe(KIND),
        "it has no license file",
        "recorded for x.test/log@v1.0.0 no longer counts",
        "\"x.test/log@v1.1.0: ID\"");
    assertHas(
        check().describe("ignored-setting"),
        "note",
        "uses x.test/log@v1.1.0",
        "vendorscope.yaml:4");
  }

  @Test
  void aReplacedModuleIsWhatIsBuilt() throws IOException {
    proxy.publish("fork v1.0.0", Map.of("go.mod", "module x.test/log\n"));
    module("sub", "sub");
    module(".", "app log@v1.0.0 sub=./sub");
    go(".", "mod", "edit", "-replace", "x.test/log=x.test/fork@v1.0.0");
    go(".", "mod", "tidy");
    licenses("allow: [MIT]", "recorded:", "  x.test/log@v1.0.0: MIT", "  x.test/sub: MIT");
    assertHas(check().describe(KIND), "x.test/fork v1.0.0, which replaces x.test/log,");
    edit("vendorscope.yaml", "log@", "fork@");
    assertEquals(List.of(), denied());
    assertEquals(List.of(), check().all("ignored-setting"));
  }

  @Test
  void inARepositoryTheChainIsThatOfTheModuleWithTheDeniedVersion() throws IOException {
    publish("web v1.0.0", "MPL-2.0");
    publish("web v1.1.0", "BUSL-1.1");
    module(".", "app web@v1.0.0");
    module("svc", "svc web@v1.1.0");
    licenses("deny: [BUSL-1.1]");
    Opener opener = new Opener(sandbox.environment());
    OpenProject all = opener.open(opener.locateAllModules(root), usual -> usual, Progress.NONE);
    assertHas(check(all).describe(KIND), "x.test/web v1.1.0", "through svc → x.test/web", "\nsvc/");
  }

  @Test
  void codeThatIsNotThereDoesNotPass() throws IOException {
    module(".", "app log@v1.0.0");
    licenses("deny: [AGPL-3.0]");
    proxy.withdraw("log", sandbox);
    assertHas(check().describe(KIND), "error", "the code of x.test/log v1.0.0 is not there");
  }

  @Test
  void holdsForAnOlderTool() throws IOException {
    inGopath(
        """
        -- main.go --
        package main
        import _ "github.com/a/db"
        func main() {}
        -- vendor/github.com/a/db/db.go --
        package db
        -- vendor/github.com/a/db/LICENSE --
        Elastic License 2.0
        -- vendorscope.yaml --
        format: 1
        licenses: {deny: [Elastic-2.0]}
        """);
    assertHas(check().describe(KIND), "github.com/a/db is under Elastic-2.0", "main.go:2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          deny: [APGL-3.0]                   | 3 | The nearest is
          deny: [GPLv3]                      | 3 | The nearest is GPL-3.0
          deny: [AGPL]                       | 3 | It has AGPL-1.0, AGPL-3.0
          deny: AGPL-3.0                     | 3 | must be a list
          deny:                              | 3 | needs a list
          dney: [MIT]                        | 3 | deny
          allow: [MIT OR ISC]                | 3 | by itself
          allow: [unknown]                   | 3 | cannot be allowed
          allow: [MIT];deny: [ISC]           | 4 | not both
          recorded:;  x.test/log@v1: MIT AND | 4 | not an SPDX id
          recorded:;  x.test/log v1: MIT     | 4 | not a dependency and its version
          """)
  void aFaultIsAnErrorWithItsLine(String lines, int line, String words) throws IOException {
    ModuleText.write(repository, "app");
    licenses(lines.split(";", -1));
    assertHas(check().describe("wrong-rule"), "error", "vendorscope.yaml:" + line, words);
  }

  @Test
  void aMemberOfAWorkspaceKeepsItsListAndItsRecords() throws IOException {
    publish("web v1.0.0", "BUSL-1.1");
    module(".", "app web@v1.0.0 log@v1.0.0");
    module("svc", "svc web@v1.0.0");
    write("go.work", "go 1.26\nuse .\nuse ./svc\n");
    write("svc/vendorscope.yaml", "format: 1\nlicenses:\n  allow: [MIT]\n");
    assertHas(
        check().describe(KIND),
        "x.test/web v1.0.0",
        "through svc → x.test/web",
        "svc/vendorscope.yaml:3");
    write(
        "svc/vendorscope.yaml",
        read("svc/vendorscope.yaml") + "  recorded: {x.test/web@v1.0.0: MIT}\n");
    assertEquals(List.of(), denied());
    assertEquals(List.of(), check().all("ignored-setting"));
  }
}
