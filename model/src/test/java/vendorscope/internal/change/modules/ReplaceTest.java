package vendorscope.internal.change.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Replace;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.proposal.PreparedPlan;
import vendorscope.internal.published.SourceChange;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.testing.ModuleFixture;
import vendorscope.testing.ModuleText;
import vendorscope.testing.Sandbox;

/** A folder, a new copy or a fork in the place of a module, and the way back. */
class ReplaceTest extends ModuleFixture {
  private static final String LOG = "x.test/log";
  private static final Replace DROP = Replace.drop(LOG);
  private static final Replace FORK = Replace.withFork(LOG, "x.test/fork@latest");

  private Path copy;

  @BeforeEach
  void publishFork() throws IOException {
    proxy.publish(
        "fork v1.0.1",
        Map.of("go.mod", "module x.test/log\n\ngo 1.21\n", "fork.go", "package code\n"));
    copy = repository.resolveSibling("log");
  }

  private static Replace folder(String name, boolean copy) {
    return new Replace(LOG, new ModuleVersion(name, ""), copy);
  }

  private void workspace() throws IOException {
    module("a", "a log@v1.0.0");
    module("b", "b log@v1.1.0");
    write("go.work", "go 1.22\n\nuse ./a\nuse ./b\n");
  }

  private String supplier() throws IOException {
    return sandbox.go(root, "list", "-f", "{{.Dir}}", LOG).strip();
  }

  @ParameterizedTest
  @ValueSource(strings = {"tidy", "untidy", "vendored", "crlf", "pinned"})
  void droppingRestoresTheBytes(String kind) throws IOException {
    proxy.publish("web v1.0.0");
    module("", "app log@v1.0.0 web@v1.0.0");
    switch (kind) {
      case "untidy" ->
          write(
              "go.sum", "x.test/gone v1.0.0/go.mod h1:" + "A".repeat(43) + "=\n" + read("go.sum"));
      case "vendored" -> go("", "mod", "vendor");
      case "crlf" -> edit("go.mod", "\n", "\r\n");
      case "pinned" -> edit("go.mod", "log v1.0.0", "log v1.0.0 // pinned at v1.0.0: why");
      default -> {}
    }
    Map<String, String> before = Sandbox.snapshot(root);
    for (Replace replace : List.of(folder("../log", true), folder("../log", false), FORK)) {
      save(replace);
      go("", "build", "./...");
      assertEquals(replace.target().replace("@latest", ""), dependency(LOG).source());
      save(DROP);
      assertEquals(before, Sandbox.snapshot(root), replace.toString());
    }
  }

  @Test
  void aCopyIsWrittenOnlyByTheSaveAndOutlastsAnUndo() throws IOException {
    module("", "app log@v1.0.0");
    String goMod = read("go.mod");
    plan(folder("../log", true));
    assertFalse(Files.exists(copy));
    save(folder("../log", true));
    Path code = copy.resolve("code.go");
    // Root may write to any file, so only the mode tells.
    assertTrue(
        Environment.windows()
            ? Files.isWritable(code)
            : Files.getPosixFilePermissions(code).contains(PosixFilePermission.OWNER_WRITE));
    go("", "mod", "tidy", "-diff");
    write("../log/code.go", "package code // edited\n");
    save(new Change.Undo());
    assertEquals(goMod, read("go.mod"));
    assertHas(read("../log/code.go"), "edited");
    save(new Change.Undo());
    assertEquals(copy.toString(), supplier());
  }

  @Test
  void aFolderThatFillsBeforeTheSaveIsLeftAlone() throws IOException {
    module("", "app log@v1.0.0");
    try (PreparedPlan plan = open().plan(List.of(folder("../log", true)), true, Progress.NONE)) {
      write("../log/mine.txt", "mine");
      assertEquals(
          ChangeException.Kind.STALE,
          assertThrows(ChangeException.class, () -> plan.save(true)).kind());
    }
    assertEquals(Set.of("mine.txt"), FileTrees.files(copy).keySet());
  }

  @Test
  void aModuleWithoutGoModGetsOne() throws IOException {
    root =
        sandbox.install(
            """
            module x.test/log v1.0.0 2020-01-01
            project app
            -- x.test/log@v1.0.0/log.go --
            package log
            -- app/go.mod --
            module x.test/app
            go 1.21
            require x.test/log v1.0.0
            -- app/app.go --
            package app
            import _ "x.test/log"
            """);
    sandbox.go(root, "mod", "tidy");
    Path cached = Path.of(supplier());
    cached.toFile().setWritable(true);
    FileTrees.delete(cached.resolve("go.mod"));
    save(folder("./third_party/log", true));
    assertEquals("module x.test/log\n", read("third_party/log/go.mod"));
    sandbox.go(root, "build", "./...");
  }

  @Test
  void whatCannotSupplyTheModuleIsRefused() throws IOException {
    module("", "app log@v1.1.0");
    write("../plain/code.go", "package code\n");
    write("../bare/go.mod", "module x.test/log\n");
    ModuleText.write(repository.resolveSibling("other"), "other");
    refused("There is no folder ../log", folder("../log", false));
    refused("has no go.mod", folder("../plain", false));
    refused("is not a folder", folder("../plain/code.go", false));
    refused("exists already", folder("../plain", true));
    refused("cannot be made", folder("../plain/code.go/log", true));
    refused(LOG, folder("../bare", false));
    refused("holds the module x.test/other", folder("../other", false));
    refused("go.mod itself", folder(".", false));
    refused("vendor/", folder("./vendor/log", true));
    refused("module cache", folder("../gopath/pkg/mod/log", true));
    refused("It has v1.0.1", Replace.withFork(LOG, "x.test/fork@v1.9.0"));
    refused("is not replaced", DROP);
    assertThrows(InputException.class, () -> Replace.withFork(LOG, LOG + "@v1.0.0"));
  }

  @Test
  void aPinThatIsAReplaceGivesWayOnlyWithConsent() throws IOException {
    module("", "app log@v1.1.0");
    write("go.mod", read("go.mod") + "\nreplace x.test/log => x.test/log v1.0.0 // too new\n");
    go("", "mod", "tidy");
    refused("no folder or fork replaces it", DROP);
    refused("the pin of x.test/log at v1.0.0 (too new)", folder("../log", true));
    assertHas(said(force(folder("../log", true))), "a copy of v1.0.0");
  }

  @Test
  void anotherReplacementTakesOverTheLine() throws IOException {
    module("", "app log@v1.0.0");
    save(FORK);
    edit("go.mod", "fork v1.0.1", "fork v1.0.1 // until it is merged");
    assertHas(
        said(save(folder("../log", true))),
        "takes the place of \"replace x.test/log => x.test/fork v1.0.1\"");
    assertHas(read("go.mod"), "=> ../log // until it is merged");
    assertTrue(exists("../log/fork.go"));
    refused("no version to copy", folder("../again", true));
    FileTrees.delete(copy);
    save(DROP);
    assertSound("log", "v1.0.0", "");
  }

  @Test
  void aGoWorkThatGitIgnoresTakesTheLine() throws IOException {
    workspace();
    sandbox.git(root, "init", "-q");
    write(".gitignore", "go.work*\n");
    sandbox.git(root, "add", ".");
    String work = read("go.work");
    save(folder("../log", true));
    assertEquals(work + "\nreplace x.test/log => ../log\n", read("go.work"));
    assertEquals(copy.toString(), supplier());
    save(FORK);
    assertHas(supplier(), "fork@v1.0.1");
    assertEquals("", sandbox.git(root, "diff", "--name-only"));
    save(DROP);
    assertEquals(work, read("go.work"));
  }

  @Test
  void otherwiseEachMemberDoes() throws IOException {
    workspace();
    Map<String, String> before = Sandbox.snapshot(root);
    assertHas(
        said(save(folder("../log", true))), "a copy of v1.1.0 in ../log, in a/go.mod, b/go.mod");
    assertHas(read("a/go.mod"), "=> ../../log\n");
    assertEquals(copy.toString(), supplier());
    save(DROP);
    assertEquals(before, Sandbox.snapshot(root));
  }

  @Test
  void installBringsEachEditIntoVendorButAsksAboutOneMadeThere() throws IOException {
    module("", "app log@v1.0.0");
    go("", "mod", "vendor");
    assertHas(said(save(folder("../log", true))), "only after an install");
    for (String word : List.of("first", "second")) {
      write("../log/code.go", "package code // " + word + "\n");
      save(new Change.Install(false));
      assertHas(read("vendor/x.test/log/code.go"), word);
    }
    write("vendor/x.test/log/code.go", "package code // by hand\n");
    Files.setLastModifiedTime(
        root.resolve("vendor/x.test/log/code.go"), FileTime.from(Instant.now().plusSeconds(60)));
    refused("would be lost", new Change.Install(false));
  }

  @Test
  void theDiffIsOfTheFolderEvenWhereVendorIsBehind() throws IOException {
    module("", "app log@v1.0.0");
    go("", "mod", "vendor");
    save(folder("../log", true));
    write("../log/more.go", "package code\n");
    write("../log/NOTES", "notes\n");
    SourceChange change =
        SourceChange.ofReplaced(open().model(), dependency(LOG), sandbox.environment());
    assertEquals(
        List.of("more.go true", "NOTES false"),
        change.all(Progress.NONE).stream()
            .map(file -> file.path() + " " + file.inBuild())
            .toList());
  }
}
