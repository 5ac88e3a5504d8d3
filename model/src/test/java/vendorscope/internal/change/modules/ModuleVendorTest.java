package vendorscope.internal.change.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Remedy;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Failures;
import vendorscope.testing.ModuleFixture;
import vendorscope.testing.Sandbox;

/** vendor/ becomes what go makes, and a save asks only about what someone has really edited. */
class ModuleVendorTest extends ModuleFixture {
  private static final String KIT = "x.test/kit";
  private static final String VENDORED = "vendor/" + KIT + "/";
  private static final Change NEWEST = new Change.Use(KIT, "v1.2.0");

  @BeforeEach
  void vendorKit() throws IOException {
    for (int minor = 0; minor <= 2; minor++) {
      proxy.publish(
          "kit v1." + minor + ".0",
          Map.of(
              "version.go",
              "package code\nconst Minor = " + minor + "\n",
              "since" + minor + ".go",
              "package code\n",
              "same.go",
              "package code\n",
              "later.go",
              (minor < 2 ? "//go:build ignore\n\n" : "") + "package code\n",
              "extra/extra.go",
              "package extra\nconst Minor = " + minor + "\n"));
    }
    module("", "app kit@v1.1.0+extra log@v1.0.0");
    go("", "mod", "vendor");
  }

  @Test
  void aModuleWhoseLastImportIsGoneIsNoEdit() throws IOException {
    edit("code.go", "import _ \"x.test/log\"\n", "");
    save(new Change.Remove("x.test/log"));
    assertAsGoVendors();
  }

  @Test
  void aPackageThatIsNoLongerImportedIsNoEdit() throws IOException {
    edit("code.go", "import _ \"x.test/kit/extra\"\n", "");
    save(NEWEST);
    assertAsGoVendors();
  }

  @Test
  void anImportThatNothingProvidesYetIsNoEdit() throws IOException {
    proxy.publish("web v1.0.0 kit@v1.2.0");
    write("more.go", "package code\nimport _ \"x.test/web\"\n");
    save(new Change.Add("x.test/web", "v1.0.0", ""));
    assertAsGoVendors();
  }

  @ParameterizedTest
  @ValueSource(strings = {"v1.0.0", "v1.2.0"})
  void aFolderAheadOfGoModOrBehindItIsNoEdit(String required) throws IOException {
    go("", "get", KIT + "@" + required);
    FileTrees.delete(sandbox.dir().resolve("gopath/pkg/mod"));
    save(new Change.Use(KIT, required.equals("v1.0.0") ? "v1.2.0" : "v1.0.0"));
    assertAsGoVendors();
  }

  @Test
  void convertedLineEndingsAreNoEditAndStayInOtherModules() throws IOException {
    for (Path file : FileTrees.files(root.resolve("vendor")).values()) {
      Sandbox.edit(file, text -> text.replace("\n", "\r\n"));
    }
    save(NEWEST);
    assertEquals("package code\n", read(VENDORED + "same.go"));
    assertEquals("package code\r\n", read("vendor/x.test/log/code.go"));
    save(new Change.Install(false));
    assertAsGoVendors();
  }

  @Test
  void headersThatAFixCopiedAreNoEdit() throws IOException {
    proxy.publish(
        "kit v1.1.1",
        Map.of(
            "c.go", "package code\n// #include \"inc/a.h\"\nimport \"C\"\n",
            "inc/a.h", "int a;\n",
            "extra/extra.go", "package extra\n"));
    sandbox.set("CGO_ENABLED", "1");
    save(new Change.Use(KIT, "v1.1.1"));
    save(new Change.Mend(Remedy.COPY_FILES, KIT, ""));
    assertEquals("int a;\n", read(VENDORED + "inc/a.h"));
    save(NEWEST);
    assertAsGoVendors();
  }

  @Test
  void aPackageThatMovesToAModuleOfItsOwnIsNoEdit() throws IOException {
    proxy.publish("kit/extra v1.0.0", "kit v1.3.0 kit/extra@v1.0.0");
    save(new Change.Use(KIT, "v1.3.0"));
    assertAsGoVendors();
  }

  @Test
  void realEditsAreNamedWhateverElseHasChanged() throws IOException {
    edit("code.go", "import _ \"x.test/kit/extra\"\n", "");
    edit(VENDORED + "extra/extra.go", "= 1", "= 7");
    write(VENDORED + "mine.go", "package code\n");
    write(VENDORED + ".DS_Store", "Finder's");
    Files.delete(root.resolve(VENDORED + "same.go"));
    refused(
        "edited by hand, the edits would be lost: "
            + (VENDORED + "extra/extra.go, " + VENDORED + "mine.go")
            + (", " + KIT + "/same.go (deleted)."),
        NEWEST);
    force(NEWEST);
    assertAsGoVendors();
  }

  @Test
  void withoutTheOriginalNothingIsCalledAnEdit() throws IOException {
    go("", "get", KIT + "@v1.0.0");
    FileTrees.delete(sandbox.dir().resolve("gopath/pkg/mod"));
    proxy.drop(".*/kit/@v/v1.1.0.zip");
    assertFalse(Failures.describe(refused("is not available", NEWEST)).contains("edited by"));
  }

  @Test
  void aReplacementFolderThatHasMovedOnIsNotCalledAnEdit() throws IOException {
    module("sub", "sub");
    module("", "app sub=./sub");
    go("", "mod", "vendor");
    write("sub/code.go", "package code\nconst Newer = true\n");
    save(new Change.Install(false));
    assertHas(read("vendor/x.test/sub/code.go"), "Newer");
  }

  @Test
  void everyKindOfDifferenceArrivesAndIsUndone() throws IOException {
    String embeds = "package extra\nimport \"embed\"\n//go:embed data\nvar F embed.FS\n";
    proxy.publish(
        "kit v1.4.0",
        Map.of(
            "extra/extra.go", embeds,
            "extra/data/file", "a file",
            "extra/data/folder/inside", "",
            "to-unix.txt", "a\r\n",
            "to-windows.txt", "a\n",
            "emptied.txt", "a",
            "Spelling.txt", "a",
            "run.sh", "true\n"));
    proxy.publish(
        "kit v1.5.0",
        Map.of(
            "extra/extra.go", embeds,
            "extra/data/file/inside", "",
            "extra/data/folder", "a file",
            "to-unix.txt", "a\n",
            "to-windows.txt", "a\r\n",
            "emptied.txt", "",
            "spelling.txt", "a",
            "run.sh", "true\n"));
    save(new Change.Use(KIT, "v1.4.0"));
    Path script = root.resolve(VENDORED + "run.sh");
    script.toFile().setExecutable(true);
    Map<String, String> before = Sandbox.snapshot(root);
    save(new Change.Use(KIT, "v1.5.0"));
    assertAsGoVendors();
    assertFalse(!Environment.windows() && Files.isExecutable(script));
    save(new Change.Undo());
    assertEquals(before, Sandbox.snapshot(root));
    assertEquals(List.of(), plan(new Change.Undo()).questions());
  }

  private void assertAsGoVendors() throws IOException {
    Path judge = sandbox.dir().resolve("judge");
    go("", "mod", "vendor", "-o", judge.toString());
    assertEquals(Sandbox.snapshot(judge), Sandbox.snapshot(root.resolve("vendor")));
  }
}
