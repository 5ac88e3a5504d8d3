package vendorscope.internal.tool.modules;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.TextFile;
import vendorscope.testing.Json;
import vendorscope.testing.Needs;
import vendorscope.testing.Sandbox;

/** Real go.mod, go.work and modules.txt files, against the real go command's reading. */
class ModuleCorpusTest {
  @TempDir Path temporary;

  private static List<Path> files(String... names) throws IOException {
    List<Path> found =
        FileTrees.files(Needs.corpus().resolve("modules")).values().stream()
            .filter(file -> Arrays.stream(names).anyMatch(file::endsWith))
            .toList();
    assertFalse(found.isEmpty());
    return found;
  }

  private static ModFile parse(Path path) {
    return new ModFile(
        path,
        TextFile.read(path).text(),
        path.endsWith("go.work") ? ModFile.Kind.WORK : ModFile.Kind.MAIN);
  }

  private static String module(Json json) {
    return new ModuleVersion(json.get("Path").text(), json.get("Version").text()).toString();
  }

  @TestFactory
  Stream<DynamicTest> readsAsGoDoes() throws IOException {
    Sandbox sandbox = new Sandbox(temporary);
    return files("go.mod", "go.work").stream()
        .map(
            path ->
                DynamicTest.dynamicTest(
                    path.toString(),
                    () -> {
                      Json go =
                          Json.parse(
                                  sandbox.go(
                                      sandbox.dir(),
                                      path.endsWith("go.work") ? "work" : "mod",
                                      "edit",
                                      "-json",
                                      path.toString()))
                              .get(0);
                      ModFile file = parse(path);
                      assertEquals(go.get("Module").get("Path").text(), file.module());
                      assertEquals(go.get("Go").text(), file.value("go").orElse(""));
                      assertEquals(
                          go.get("Require").items().stream()
                              .map(each -> module(each) + each.get("Indirect").text())
                              .toList(),
                          file.requires().stream()
                              .map(each -> each.module() + (each.indirect() ? "true" : ""))
                              .toList());
                      assertEquals(
                          go.get("Replace").items().stream()
                              .map(each -> module(each.get("Old")) + ">" + module(each.get("New")))
                              .toList(),
                          file.replaces().stream()
                              .map(each -> each.from() + ">" + each.to())
                              .toList());
                      assertEquals(
                          go.get("Exclude").items().stream().map(ModuleCorpusTest::module).toList(),
                          file.excludes().stream().map(Object::toString).toList());
                      assertEquals(
                          go.get("Use").items().stream()
                              .map(each -> each.get("DiskPath").text())
                              .toList(),
                          file.values("use"));
                      assertEquals(
                          go.get("Tool").items().stream().map(ModuleCorpusTest::module).toList(),
                          file.values("tool"));
                      assertEquals(
                          go.get("Ignore").items().stream().map(ModuleCorpusTest::module).toList(),
                          file.values("ignore"));
                      ModFile pinned = ModEdits.pin(file, "example.test/new", "v1.0.0", "why");
                      assertArrayEquals(
                          Files.readAllBytes(path),
                          TextFile.read(path)
                              .encode(ModEdits.unpin(pinned, "example.test/new").text()));
                    }));
  }

  @TestFactory
  Stream<DynamicTest> vendorListsAgreeWithTheirModulesAndSurviveAPin() throws IOException {
    GoSettings settings = new GoSettings(new Sandbox(temporary).environment());
    return files("modules.txt").stream()
        .map(
            path ->
                DynamicTest.dynamicTest(
                    path.toString(),
                    () -> {
                      Workspace workspace =
                          Workspace.read(path.getParent().getParent(), settings, new FileSet());
                      VendorList list = new VendorList(TextFile.read(path).text());
                      assertEquals(
                          Files.readAllLines(path).stream()
                              .filter(line -> line.startsWith("# "))
                              .count(),
                          list.entries().size());
                      assertEquals(List.of(), list.mismatches(workspace));
                      list.versions()
                          .forEach(
                              (name, version) -> {
                                if (workspace
                                    .replacement(new ModuleVersion(name, version))
                                    .isEmpty()) {
                                  Workspace pinned =
                                      workspace.with(
                                          ModEdits.pin(workspace.top(), name, version, null));
                                  VendorList edited = list.withReplacementsOf(name, pinned);
                                  assertTrue(
                                      edited
                                          .text()
                                          .contains(
                                              "# " + name + " " + version + " => " + name + " "
                                                  + version));
                                  assertEquals(
                                      list.text(),
                                      edited.withReplacementsOf(name, workspace).text());
                                }
                              });
                    }));
  }

  @Test
  void everySumFileReads() throws IOException {
    for (Path path : files("go.sum", "go.work.sum")) {
      TextFile file = TextFile.read(path);
      GoSum sums = new GoSum(file.text());
      assertTrue(
          file.text()
              .lines()
              .map(line -> line.split(" "))
              .allMatch(words -> sums.hasCode(new ModuleVersion(words[0], words[1]))));
      assertArrayEquals(Files.readAllBytes(path), file.encode(file.text()));
    }
  }

  @Test
  void recognisesAPinWrittenByHand() {
    ModFile scope = parse(Needs.corpus().resolve("modules/weaveworks__scope/go.mod"));
    ModFile.Replace replace = scope.replaces().get(0);
    assertTrue(replace.pin());
    assertTrue(scope.reason(replace.line()).orElseThrow().startsWith("Do not upgrade until"));
  }
}
