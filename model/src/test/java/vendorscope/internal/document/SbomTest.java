package vendorscope.internal.document;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.change.Change;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.load.Location;
import vendorscope.internal.machine.AppFolders;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.KnownTags;
import vendorscope.internal.open.Opener;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.sample.Archive;
import vendorscope.internal.size.Programs;
import vendorscope.testing.LegacyRecipes;
import vendorscope.testing.ProjectFixture;

/** Both SBOMs, against their schemas and the real go. */
class SbomTest extends ProjectFixture {
  private static final String MODULES =
      """
      module x.test/Big v2.0.0+incompatible 2020-01-01
      module x.test/db v1.0.0 2020-01-01
      module x.test/fork v1.5.0 2020-01-01
      module x.test/log v1.0.0 2020-01-01
      module x.test/log v1.1.0 2020-02-01
      module x.test/mock v1.0.0 2020-01-01
      module x.test/web v1.0.0 2020-01-01
      module x.test/win v1.0.0 2020-01-01
      project app
      -- x.test/Big@v2.0.0+incompatible/big.go --
      package big
      -- x.test/Big@v2.0.0+incompatible/LICENSE --
      SPDX-License-Identifier: MIT OR Apache-2.0
      -- x.test/db@v1.0.0/db.go --
      package db
      -- x.test/db@v1.0.0/LICENSE --
      SPDX-License-Identifier: Apache-2.0 AND LicenseRef-Commons-Clause
      -- x.test/fork@v1.5.0/go.mod --
      module x.test/old
      -- x.test/fork@v1.5.0/old.go --
      package old
      -- x.test/log@v1.0.0/log.go --
      package log
      -- x.test/log@v1.1.0/LICENSE --
      SPDX-License-Identifier: GPL-3.0
      -- x.test/mock@v1.0.0/mock.go --
      package mock
      -- x.test/web@v1.0.0/go.mod --
      module x.test/web
      go 1.22
      require x.test/log v1.0.0
      -- x.test/web@v1.0.0/web.go --
      package web
      import _ "x.test/log"
      -- x.test/web@v1.0.0/LICENSE --
      SPDX-License-Identifier: MIT
      -- x.test/win@v1.0.0/win.go --
      package win
      -- app/go.mod --
      module x.test/app
      go 1.22
      require (
        x.test/Big v2.0.0+incompatible
        x.test/db v1.0.0
        x.test/local v1.0.0
        x.test/mock v1.0.0
        x.test/old v1.0.0
        x.test/web v1.0.0
        x.test/win v1.0.0
      )
      replace x.test/old => x.test/fork v1.5.0
      replace x.test/log => x.test/log v1.1.0
      replace x.test/local => ./local
      -- app/local/go.mod --
      module x.test/local
      -- app/local/local.go --
      package local
      -- app/cmd/agent/main.go --
      package main
      import (_ "x.test/Big"; _ "x.test/local"; _ "x.test/old"; _ "x.test/web")
      func main() {}
      -- app/cmd/agent/main_windows.go --
      package main
      import _ "x.test/win"
      -- app/cmd/agent/main_test.go --
      package main
      import _ "x.test/mock"
      -- app/cmd/server/main.go --
      package main
      import _ "x.test/db"
      func main() {}
      """;

  private static final String SHIPPED =
      """
      *x.test/app -> x.test/Big@v2.0.0%2Bincompatible x.test/db@v1.0.0 x.test/fork@v1.5.0 x.test/local x.test/web@v1.0.0
      x.test/Big@v2.0.0%2Bincompatible [MIT OR Apache-2.0]
      x.test/db@v1.0.0 [Apache-2.0 AND LicenseRef-Commons-Clause]
      x.test/fork@v1.5.0
      x.test/local
      x.test/log@v1.1.0 [GPL-3.0]
      x.test/web@v1.0.0 [MIT] -> x.test/log@v1.1.0
      """;

  private boolean allModules;

  @BeforeEach
  void fixTheDate() {
    sandbox.set("SOURCE_DATE_EPOCH", "1700000000").set("GOOS", "linux");
  }

  @Override
  protected Location locate(Opener opener) {
    return allModules ? opener.locateAllModules(root) : super.locate(opener);
  }

  private void install() throws IOException {
    root = sandbox.install(MODULES);
    sandbox.go(root, "mod", "tidy");
  }

  private void write(String archive) throws IOException {
    Archive.write(Archive.parse(archive).files(), root);
  }

  private Sboms sboms(String... program) {
    ImportGraph graph = open().graph();
    return Sboms.of(
        new Document.Request(
            graph,
            Stream.of(program).findFirst().map(name -> Programs.named(graph, root, name)),
            sandbox.environment(),
            Progress.NONE));
  }

  private void assertRefused(String cause) {
    assertHas(assertThrows(InputException.class, this::sboms).getMessage(), cause);
  }

  @Test
  void listsWhatShipsAsItIsBuilt() throws Exception {
    install();
    Sboms sboms = sboms();
    assertEquals(SHIPPED, sboms.lines());
    for (String text : List.of(sboms.cycloneDx(), sboms.spdx())) {
      assertHas(
          text,
          "It replaces x.test/old.",
          "built from a folder",
          "\"v2.0.0+incompatible\"",
          "2023-11-14T22:13:20Z");
      assertFalse(text.matches("(?s).*(\"hashes|\"checksums|h1:).*"), text);
    }
    assertEquals(
        "*x.test/app#cmd/server -> x.test/db@v1.0.0\n"
            + "x.test/db@v1.0.0 [Apache-2.0 AND LicenseRef-Commons-Clause]\n",
        sboms("server").lines());
  }

  @ParameterizedTest
  @ValueSource(strings = {"linux", "windows"})
  void aProgramHasTheModulesThatGoLinks(String system) throws Exception {
    install();
    sandbox.set("GOOS", system);
    String built = sandbox.dir().resolve("agent").toString();
    sandbox.go(root, "build", "-buildvcs=false", "-o", built, "./cmd/agent");
    List<String> linked =
        Pattern.compile("(?m)^\tdep\t(\\S+)\t(\\S+).*(?:\n\t=>\t(\\S+)\t(\\S+))?")
            .matcher(sandbox.go(root, "version", "-m", built))
            .results()
            .map(
                found ->
                    found.group(3) == null
                        ? found.group(1) + " " + found.group(2)
                        : found.group(3).startsWith(".")
                            ? found.group(1) + " null"
                            : found.group(3) + " " + found.group(4))
            .sorted()
            .toList();
    assertEquals(system.equals("windows") ? 6 : 5, linked.size());
    assertEquals(
        linked,
        sboms("agent").bom().getComponents().stream()
            .map(each -> each.getName() + " " + each.getVersion())
            .sorted()
            .toList());
  }

  @Test
  void theSameInputGivesTheSameBytesAnywhereAndWithoutGo() throws Exception {
    install();
    Sboms first = sboms();
    Path other = sandbox.install(MODULES);
    Files.copy(root.resolve("go.sum"), other.resolve("go.sum"));
    Files.copy(
        root.resolve("go.mod"), other.resolve("go.mod"), StandardCopyOption.REPLACE_EXISTING);
    root = other;
    edit("go.mod", "./local", root.resolve("local").toString());
    sandbox.go(root, "mod", "vendor");
    sandbox.set("PATH", "");
    assertEquals(first, sboms());
    assertNotEquals(first.bom().getSerialNumber(), sboms("agent").bom().getSerialNumber());
  }

  @ParameterizedTest
  @ValueSource(strings = {"yesterday", "-1", "1.5", "1700000000000", "99999999999999999999"})
  void refusesADateThatIsNone(String date) throws IOException {
    root = sandbox.write("app", "-- go.mod --\nmodule app\n-- app.go --\npackage app\n");
    sandbox.set("SOURCE_DATE_EPOCH", date);
    assertRefused("SOURCE_DATE_EPOCH must be a number");
  }

  @Test
  void codeThatIsMissingIsAnErrorOnlyWhereItShips() throws Exception {
    install();
    FileTrees.delete(cached("x.test/mock@v1.0.0"));
    assertEquals(SHIPPED, sboms().lines());
    FileTrees.delete(cached("x.test/db@v1.0.0"));
    assertRefused("x.test/db has not been downloaded");
    assertHas(sboms("agent").lines(), "x.test/web@v1.0.0");
    edit("cmd/server/main.go", "x.test/db", "x.test/nowhere");
    assertRefused("no required module provides package x.test/nowhere");
    edit("cmd/server/main.go", "\"x.test/nowhere\"", "(");
    assertRefused("1 package cannot be read");
  }

  @Test
  void anOldModuleNeedsEveryGoModThatCouldRaiseAVersion() throws Exception {
    install();
    edit("go.mod", "go 1.22", "go 1.16");
    FileTrees.delete(cached("x.test/mock@v1.0.0"));
    FileTrees.delete(cached("cache/download/x.test/mock"));
    assertRefused("go.mod files that decide their versions");
  }

  private Path cached(String name) throws IOException {
    return Path.of(sandbox.go(root, "env", "GOMODCACHE"), name);
  }

  @Test
  void usesTheLicenceThatTheTeamHasRecorded() throws Exception {
    install();
    write(
        "-- vendorscope.yaml --\n"
            + "format: 1\n"
            + "licenses:\n"
            + "  recorded:\n"
            + "    x.test/fork@v1.5.0: LicenseRef-Ours\n"
            + "    x.test/local: Apache-2.0 WITH LLVM-exception\n");
    assertHas(
        sboms().lines(),
        "\nx.test/fork@v1.5.0 [LicenseRef-Ours]\n",
        "\nx.test/local [Apache-2.0 WITH LLVM-exception]\n");
  }

  @Test
  void eachModuleOfARepositoryCountsWithItsOwnVersions() throws Exception {
    install();
    write(
        """
        -- worker/go.mod --
        module x.test/worker
        go 1.22
        require (
          x.test/local v1.0.0
          x.test/log v1.0.0
        )
        replace x.test/local => ../local
        -- worker/main.go --
        package main
        import (_ "x.test/local"; _ "x.test/log")
        func main() {}
        """);
    sandbox.go(root.resolve("worker"), "mod", "tidy");
    allModules = true;
    assertHas(
        sboms().lines(),
        "*x.test/local\n",
        "*x.test/worker -> x.test/local x.test/log@v1.0.0\n",
        "\nx.test/log@v1.0.0\nx.test/log@v1.1.0 [GPL-3.0]\n");
    String worker =
        "*x.test/worker -> x.test/local x.test/log@v1.0.0\nx.test/local\nx.test/log@v1.0.0\n";
    assertEquals(worker, sboms("worker").lines());

    write("-- broken/go.mod --\nmodule x.test/broken\nrequire\n-- broken/b.go --\npackage b\n");
    assertRefused("A module is left out");
    assertEquals(worker, sboms("worker").lines());
  }

  @Test
  void aMemberOfAWorkspaceIsAModuleWithoutAVersion() throws Exception {
    root =
        sandbox.write(
            "shop",
            """
            -- go.work --
            go 1.22
            use (
              ./api
              ./lib
            )
            -- api/go.mod --
            module x.test/api
            go 1.22
            -- api/main.go --
            package main
            import _ "x.test/lib"
            -- lib/go.mod --
            module x.test/lib
            go 1.22
            -- lib/lib.go --
            package lib
            """);
    assertEquals("*x.test/api -> x.test/lib\n*x.test/lib\n", sboms().lines());
    assertEquals("*x.test/api -> x.test/lib\nx.test/lib\n", sboms("api").lines());
  }

  @ParameterizedTest
  @MethodSource("vendorscope.testing.LegacyRecipes#kinds")
  void theOlderToolsGiveTheTagOrRevisionThatTheirFilesHave(String kind) throws Exception {
    root = sandbox.install(LegacyRecipes.project(kind));
    assertRefused(LegacyRecipes.WEB);
    save(new Change.Install(false));
    String log =
        LegacyRecipes.LOG
            + "@"
            + (kind.equals("dep") ? "v1.0.0" : revision(LegacyRecipes.LOG, "v1.0.0"));
    Sboms sboms = sboms();
    assertHas(sboms.lines(), "\n" + log + "\n", " -> " + log + "\n");
    assertEquals(2, sboms.bom().getComponents().size());
    new KnownTags(new AppFolders(sandbox.environment()))
        .remember(LegacyRecipes.LOG, Map.of("v1.0.9", revision(LegacyRecipes.LOG, "v1.0.0")));
    assertEquals(sboms, sboms());
  }

  @Test
  void tellsApartForksNestedCopiesAndCopiesInGopath() throws Exception {
    String revision = "0123456789abcdef0123456789abcdef01234567";
    inGopath(
        """
        -- glide.yaml --
        package: x.test/app
        -- glide.lock --
        imports:
        - {name: github.com/a/web, version: REV, repo: "https://user:secret@github.com/us/web.git"}
        - {name: github.com/a/far, version: REV}
        -- main.go --
        package main
        import (_ "github.com/a/far"; _ "github.com/a/log"; _ "github.com/a/web")
        -- vendor/github.com/a/log/log.go --
        package log
        -- vendor/github.com/a/web/web.go --
        package web
        import (_ "github.com/a/log"; _ "github.com/a/text")
        -- vendor/github.com/a/web/Godeps --
        github.com/a/text REV
        -- vendor/github.com/a/web/vendor/github.com/a/log/log.go --
        package log
        -- vendor/github.com/a/web/vendor/github.com/a/text/text.go --
        package text
        """
            .replace("REV", revision));
    sandbox.write("gopath/src/github.com/a/far", "-- far.go --\npackage far\n");
    Sboms sboms = sboms();
    assertEquals(
        """
        *x.test/app -> github.com/a/far github.com/a/log github.com/us/web@REV
        github.com/a/far
        github.com/a/log
        github.com/a/log
        github.com/a/text@REV
        github.com/us/web@REV -> github.com/a/log github.com/a/text@REV
        """
            .replace("REV", revision),
        sboms.lines());
    assertFalse(sboms.toString().contains("secret"));
  }
}
