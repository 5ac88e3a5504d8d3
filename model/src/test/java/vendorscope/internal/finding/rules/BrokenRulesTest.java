package vendorscope.internal.finding.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import vendorscope.internal.change.Accept;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingChanges;
import vendorscope.internal.load.Location;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.open.Opener;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Tool;
import vendorscope.testing.Checked;
import vendorscope.testing.ProjectFixture;

class BrokenRulesTest extends ProjectFixture {
  /** Each line is a file and what it imports; "~" stands for x.test/. */
  private static final String FILES =
      """
      cmd/agent/main.go ~shop/internal/api ~shop/legacy
      cmd/server/main.go ~shop/internal/db
      internal/api/api.go ~web ~shop/internal/service
      internal/api/api_test.go ~errs
      internal/service/service.go ~shop/internal/db
      internal/db/db.go ~shop/internal/db/pool net/http
      internal/db/pool/pool.go
      legacy/legacy.go ~errs
      log/log.go
      examples/demo/main.go ~errs
      deps/web/web.go ~sqlite ~sqlite/driver
      deps/sqlite/sqlite.go C
      deps/sqlite/driver/driver.go
      deps/errs/errs.go
      """;

  @BeforeEach
  void writeShop() throws IOException {
    StringBuilder goMod = new StringBuilder("module x.test/shop\ngo 1.22\n");
    root = sandbox.write("shop", "-- go.mod --\n");
    for (String name : List.of("web", "sqlite", "errs")) {
      goMod.append("require x.test/@ v1.0.0\nreplace x.test/@ => ./deps/@\n".replace("@", name));
      write("deps/" + name + "/go.mod", "module x.test/" + name + "\ngo 1.22\n");
    }
    write("go.mod", goMod.toString());
    for (String line : FILES.lines().toList()) {
      code(line);
    }
  }

  private void write(String file, String text) throws IOException {
    FileTrees.write(root.resolve(file), text);
  }

  private void code(String line) throws IOException {
    List<String> words = List.of(line.replace("~", "x.test/").split(" "));
    String file = words.get(0);
    write(
        file,
        "package "
            + (file.endsWith("main.go") ? "main" : "p")
            + "\n"
            + words.stream()
                .skip(1)
                .map(path -> "import _ \"" + path + "\"\n")
                .collect(Collectors.joining()));
  }

  private Checked with(String rule) throws IOException {
    write("vendorscope.yaml", "format: 1\nrules:\n  - {" + rule + "}\n");
    return check(open(usual -> usual.withTests(true)));
  }

  private static String places(Checked checked, String kind) {
    return checked.all(kind).stream()
        .map(each -> each.sites().get(0).describe(checked.project()))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          deny: x.test/sqlite/...                                   | internal/api/api.go:2
          deny: x.test/sqlite/..., from: [./cmd/server]             | ''
          deny: x.test/sqlite/..., from: [x.test/shop/cmd/...]      | internal/api/api.go:2
          deny: x.test/sqlite/..., direct: true                     | ''
          deny: x.test/sqlite/..., except: [internal/api]           | ''
          deny: x.test/sqlite/..., except: [./cmd/agent]            | internal/api/api.go:2
          deny: x.test/.../driver                                   | internal/api/api.go:2
          deny: x.test/errs, direct: true                           | legacy/legacy.go:2
          deny: x.test/errs, from: [./...], except: [./legacy/...]  | examples/demo/main.go:2
          deny: ./internal/db/..., from: [./internal/api]           | internal/service/service.go:2
          deny: ./internal/db/..., from: [./internal/api], direct: yes | ''
          deny: x.test/shop/internal/db/...                         | cmd/server/main.go:2 internal/service/service.go:2
          deny: ./internal/db/pool                                  | internal/db/db.go:2
          deny: net, direct: true                                   | ''
          deny: net/..., direct: true                               | internal/db/db.go:3
          deny: crypto/tls                                          | internal/db/db.go:3
          deny: golang.org/x/net/...                                | ''
          """)
  void theFindingIsAtTheImportWhereTheChainLeavesOrEnters(String rule, String expected)
      throws IOException {
    Checked checked = with(rule);
    assertEquals(expected, places(checked, "broken-rule"));
    assertEquals(List.of(), checked.all("wrong-rule"));
  }

  @Test
  void itGivesTheReasonTheChainAndTheRule() throws IOException {
    Checked checked = with("deny: x.test/sqlite/..., reason: it links C code");
    assertHas(
        checked.describe("broken-rule"),
        "error: ",
        "it links C code.",
        "cmd/agent → internal/api → x.test/web → x.test/sqlite",
        "vendorscope.yaml:3");
    assertEquals(
        "x.test/shop/internal/api:x.test/web:x.test/sqlite/...",
        checked.only("broken-rule").subject());
  }

  @Test
  void whatShipsOnlyThroughADeniedPackageIsBoundToo() throws IOException {
    code("cmd/server/flags/flags.go");
    code("internal/db/pool/pool.go ~shop/cmd/server/flags");
    Files.delete(root.resolve("cmd/agent/main.go"));
    assertEquals("internal/db/pool/pool.go:2", places(with("deny: ./cmd/..."), "broken-rule"));
  }

  @Test
  void cgoCountsOutsideTheStandardLibrary() throws IOException {
    sandbox.set("CGO_ENABLED", "1");
    assertEquals("internal/api/api.go:2", places(with("deny: C"), "broken-rule"));
  }

  @Test
  void onlyAFurtherImportLineIsNew() throws IOException {
    Checked before = with("deny: x.test/errs");
    write("legacy/legacy.go", "// Moved down.\n" + read("legacy/legacy.go"));
    Checked moved = with("reason: reworded, deny: x.test/errs");
    assertEquals(List.of(), gained(before, moved));
    code("legacy/more.go ~errs");
    assertEquals(List.of("broken-rule"), gained(before, check()));
  }

  private static List<String> gained(Checked before, Checked after) {
    return FindingChanges.between(
            before.project(), before.findings(), after.project(), after.findings())
        .gained()
        .stream()
        .map(each -> each.kind().word())
        .toList();
  }

  @Test
  void aBreachIsAcceptedUntilItsDay() throws IOException {
    String subject = with("deny: x.test/errs").only("broken-rule").subject();
    save(new Accept("broken-rule", subject, "soon", LocalDate.of(2999, 1, 1)));
    assertEquals(List.of(), check().all("broken-rule"));
    edit("vendorscope.yaml", "2999", "2020");
    assertEquals(subject, check().only("broken-rule").subject());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          deny: a.io/b, exept: [./x]  | error | nearest known key is except
          reason: none                | error | needs deny
          deny: [a.io/b]              | error | deny must be a single value
          deny: a.io/*                | error | is not a package pattern
          deny: a.io/b@v1.0.0         | error | is not a package pattern
          deny: ../other              | error | is not a package pattern
          deny: a.io/b, direct: maybe | error | true or false
          deny: a.io/b, from: ./x     | error | from must be a list
          deny: a.io/b, from: []      | error | from is empty
          deny: a.io/b, deny: a.io/c  | error | written again
          deny: a.io/b, from: [./gone]     | error | names no package of the project
          deny: a.io/b, from: [x.test/web] | error | names no package of the project
          deny: a.io/b, from: [./cmd] | error | write ./cmd/...
          deny: ./gone/...            | warning | names no package
          deny: x.test/shop/gone      | warning | names no package
          deny: internal/db           | warning | write ./internal/db
          deny: os/exce               | warning | names no package
          deny: x.test/...            | warning | it denies too
          deny: X.test/errs           | warning | names no package
          """)
  void aRuleThatCannotWorkIsReportedWithItsLine(String rule, String severity, String words)
      throws IOException {
    assertHas(with(rule).describe("wrong-rule"), severity + ": ", words, "vendorscope.yaml:3");
  }

  @Test
  void aModuleNamedWithoutItsPackagesIsPointedOut() throws IOException {
    Files.delete(root.resolve("deps/sqlite/sqlite.go"));
    code("deps/sqlite/doc.go");
    code("deps/web/web.go ~sqlite/driver");
    assertHas(with("deny: x.test/sqlite").describe("wrong-rule"), "write x.test/sqlite/...");
  }

  @Test
  void aFaultInOneRuleLeavesTheOthersInForce() throws IOException {
    Checked checked = with("denny: a.io/b}\n  - {deny: x.test/errs");
    assertEquals("vendorscope.yaml:3", places(checked, "wrong-rule"));
    assertEquals("legacy/legacy.go:2", places(checked, "broken-rule"));
  }

  @Test
  void codeThatIsNotThereIsNotTakenToKeepARule() throws IOException {
    code("log/log.go ~absent");
    Checked checked = with("deny: a.io/b, except: [./log]");
    assertHas(checked.describe("wrong-rule"), "error: ", "x.test/absent is not there");
    assertEquals(List.of(), checked.all("unneeded-exception"));
  }

  @Test
  void onlyAnExceptionThatNoBuildNeedsIsRemoved() throws IOException {
    code("tray/tray_plan9.go ~errs");
    code("cmd/server/more.go ~errs");
    edit("cmd/server/more.go", "package p", "//go:build extra\n\npackage main");
    Checked checked =
        with(
            "deny: x.test/errs, direct: true, except: [./legacy, ./tray, ./log, ./cmd/server,"
                + " ./gone]");
    assertEquals(
        List.of("./gone:x.test/errs", "./log:x.test/errs"),
        checked.all("unneeded-exception").stream().map(Finding::subject).toList());
    fix("unneeded-exception");
    assertHas(read("vendorscope.yaml"), "[./legacy, ./tray, ./cmd/server]");
  }

  @Test
  void inARepositoryTheRootFileBindsAllAndAModulesFileItself() throws IOException {
    write(
        "vendorscope.yaml", "format: 1\nrules:\n  - {deny: x.test/sqlite/driver, direct: true}\n");
    write(
        "deps/web/go.mod",
        "module x.test/web\n"
            + "go 1.22\n"
            + "require x.test/sqlite v1.0.0\n"
            + "replace x.test/sqlite => ../sqlite\n");
    write(
        "deps/web/vendorscope.yaml",
        "format: 1\nrules:\n  - {deny: x.test/sqlite}\n  - {deny: x.test/errs}\n");
    assertEquals("deps/web/web.go:2 deps/web/web.go:3", places(checkAll(), "broken-rule"));
    write(
        "deps/web/vendorscope.yaml",
        read("deps/web/vendorscope.yaml")
            + "accepted:\n  - {kind: broken-rule, subject: x.test/sqlite, reason: known}\n");
    assertEquals("deps/web/web.go:3", places(checkAll(), "broken-rule"));
  }

  private Checked checkAll() {
    return check(
        new Opener(sandbox.environment())
            .open(new Location(root, Tool.MODULES, true), usual -> usual, Progress.NONE));
  }

  @Test
  void aMemberOfAWorkspaceKeepsItsRules() throws IOException {
    write("go.work", "go 1.22\nuse .\nuse ./deps/web\n");
    write(
        "deps/web/vendorscope.yaml",
        "format: 1\n"
            + "rules:\n"
            + "  - {deny: x.test/sqlite, from: [.]}\n"
            + "  - {deny: x.test/errs, except: [./...]}\n"
            + "roles:\n"
            + "  ships: [.]\n");
    Checked checked = check();
    assertEquals("deps/web/web.go:2", places(checked, "broken-rule"));
    assertHas(checked.describe("ignored-setting"), "note: ", "\"roles\"");
    fix("unneeded-exception");
    assertFalse(read("deps/web/vendorscope.yaml").contains("./..."));
  }

  @ParameterizedTest
  @MethodSource("vendorscope.testing.LegacyRecipes#kinds")
  void theOlderToolsCopiesAreKnownByThePathThatIsWritten(String kind) throws IOException {
    start(kind);
    assertHas(
        with("deny: github.com/acme/log").describe("broken-rule"),
        "main.go:4",
        "github.com/acme/log");
  }
}
