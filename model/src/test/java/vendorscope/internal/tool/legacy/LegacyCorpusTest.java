package vendorscope.internal.tool.legacy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import vendorscope.internal.load.Adapters;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Tool;
import vendorscope.internal.text.json.EntryList;
import vendorscope.internal.tool.dep.DepDigest;
import vendorscope.internal.tool.dep.DepManifest;
import vendorscope.internal.tool.gom.Gomfile;
import vendorscope.internal.tool.govendor.GovendorChecksum;
import vendorscope.testing.Needs;

/** Real files of dep, govendor, gb, godep, GPM and gom against the answers of the real tools. */
class LegacyCorpusTest {
  private static final String REVISION = "0123456789abcdef0123456789abcdef01234567";
  private static final Provenance NOTHING =
      new Provenance("https://example.test/a", "git", "master", null, "");

  @TestFactory
  Stream<DynamicTest> everyProject() throws IOException {
    Path legacy = Needs.corpus().resolve("legacy");
    return Files.readAllLines(legacy.resolve("expected.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .filter(row -> !row[0].startsWith("glide/"))
        .map(row -> DynamicTest.dynamicTest(row[0], () -> check(legacy.resolve(row[0]), row)));
  }

  @TestFactory
  Stream<DynamicTest> everyConstraint() throws IOException {
    return Files.readAllLines(Needs.corpus().resolve("legacy/constraints.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t"))
        .map(
            row ->
                DynamicTest.dynamicTest(
                    String.join(" ", row),
                    () -> {
                      Constraint constraint =
                          new Constraint(
                              Constraint.Kind.valueOf(row[0].toUpperCase(Locale.ROOT)), row[1]);
                      assertEquals(row[4].equals("semver"), constraint.range().isPresent());
                      assertEquals(
                          row[3].equals("true"),
                          constraint.admits(
                              Locked.of("a", REVISION, row[2], "", Source.OWN, List.of())));
                      if (row[0].equals("dep")
                          && row[4].equals("semver")
                          && !row[2].contains("-")) {
                        assertEquals(
                            row[3].equals("true"),
                            GlideRange.parse(constraint.inGlide()).orElseThrow().test(row[2]),
                            constraint.inGlide());
                      }
                    }));
  }

  @TestFactory
  Stream<DynamicTest> everyDigest(@TempDir Path temporary) throws IOException {
    List<String> sections =
        List.of(Files.readString(Needs.corpus().resolve("legacy/digests.md")).split("\n## "));
    assertEquals(9, sections.size());
    return sections.stream()
        .skip(1)
        .map(
            section ->
                DynamicTest.dynamicTest(
                    section.split(":")[0],
                    () -> {
                      Path folder = Files.createDirectory(temporary.resolve(section.split(":")[0]));
                      Map<String, String> expected = new HashMap<>();
                      for (String line : section.split("```")[1].lines().toList()) {
                        String[] parts = line.split(" = | -> | {2,}");
                        if (line.contains(" = ")) {
                          FileTrees.write(
                              folder.resolve(parts[0]),
                              parts[1].substring(1, parts[1].length() - 1).translateEscapes());
                        } else if (line.contains(" -> ")) {
                          Needs.link(folder.resolve(parts[0]), Path.of(parts[1]));
                        } else if (line.endsWith("(empty folder)")) {
                          Files.createDirectory(folder.resolve(parts[0]));
                        } else if (!line.isBlank()) {
                          expected.put(parts[0], parts[1]);
                        }
                      }
                      assertEquals(
                          expected,
                          Map.of(
                              "dep",
                              DepDigest.of(folder),
                              "govendor",
                              GovendorChecksum.of("github.com/acme/a", folder, false),
                              "govendor tree",
                              GovendorChecksum.of("github.com/acme/a", folder, true)));
                    }));
  }

  private static void check(Path dir, String[] row) {
    String tool = row[0].split("/")[0];
    LegacyAdapter format = Tool.named(tool).flatMap(Adapters::legacy).orElseThrow();
    assertEquals(
        List.of(tool),
        Stream.of(Tool.values())
            .flatMap(name -> Adapters.legacy(name).stream())
            .filter(each -> each.detects(dir))
            .map(each -> each.tool().toString())
            .toList());
    if (row[4].equals("rejected")) {
      String message =
          assertThrows(InputException.class, () -> format.open(dir, new FileSet())).getMessage();
      assertTrue(message.matches("(?s).*Gopkg\\.lock:\\d+: not valid TOML.*"), message);
      return;
    }
    FileSet files = new FileSet();
    ToolFiles toolFiles = format.open(dir, files);
    assertEquals(List.of(row[3], row[4]), counts(tool, dir, toolFiles));
    assertUnchanged(toolFiles, files);

    List<Locked> locked =
        toolFiles.locked().stream()
            .filter(
                each ->
                    toolFiles.locked(each.name()).size() == 1
                        && toolFiles.pinOf(each.name()).isEmpty())
            .limit(25)
            .toList();
    locked.forEach(each -> toolFiles.editor().pin(each, "a reason"));
    locked.forEach(
        each ->
            assertEquals(
                "a reason", toolFiles.pinOf(each.name()).orElseThrow().reason(), each.name()));
    locked.forEach(each -> toolFiles.editor().unpin(each.name()));
    assertUnchanged(toolFiles, files);

    if (toolFiles.hasLock()) {
      for (String name : List.of("a.test/first", "github.com/m/middle", "z.test/last")) {
        toolFiles
            .editor()
            .ask(
                Requirement.of(
                    name,
                    toolFiles
                        .policy()
                        .admitting(
                            Locked.of(name, REVISION, "v1.0.0", "", Source.OWN, List.of()),
                            Constraint.ANY),
                    Source.OWN));
        toolFiles
            .editor()
            .lock(Locked.of(name, REVISION, "v1.0.0", "", Source.OWN, List.of("")), NOTHING);
        assertTrue(toolFiles.texts().values().stream().anyMatch(text -> text.contains(name)));
        toolFiles.editor().remove(name);
        toolFiles.editor().unlock(name);
      }
      assertUnchanged(toolFiles, files);
    }
    if (row[9].equals("yes") && !tool.equals("dep")) {
      rewritesIdentically(
          files.get(
              toolFiles.texts().keySet().stream().max(Comparator.naturalOrder()).orElseThrow()),
          tool);
    }
  }

  private static void assertUnchanged(ToolFiles toolFiles, FileSet files) {
    toolFiles.texts().forEach((file, text) -> assertEquals(files.get(file).text(), text));
    assertEquals("", toolFiles.settings().text());
  }

  /** Writes every entry again from its values alone. */
  private static void rewritesIdentically(TextFile file, String tool) {
    String key = tool.equals("gb") ? "dependencies" : "package";
    EntryList list =
        new EntryList(
            file.path(),
            file.text(),
            List.of(key),
            tool.equals("gb")
                ? List.of("importpath", "repository", "revision", "branch", "path")
                : List.of());
    List<Map<String, Object>> entries = new ArrayList<>();
    while (list.size() > 0) {
      entries.add(
          Stream.of(
                  "importpath",
                  "repository",
                  "revision",
                  "branch",
                  "path",
                  "checksumSHA1",
                  "comment",
                  "origin",
                  "revisionTime",
                  "tree",
                  "version",
                  "versionExact")
              .collect(
                  Collectors.toMap(
                      name -> name,
                      name ->
                          list.get(0, name).equals("true") ? (Object) true : list.get(0, name))));
      list.remove(0);
    }
    entries.forEach(entry -> list.add(list.size(), entry));
    assertEquals(
        file.text().replaceAll("\n\t+\"revision\": \"\",?", "").replace(",\n\t\t}", "\n\t\t}"),
        list.text());
  }

  private static List<String> counts(String tool, Path dir, ToolFiles toolFiles) {
    Function<String, TextFile> file = name -> TextFile.read(dir.resolve(name));
    if (tool.equals("dep")) {
      return List.of(
          "" + new DepManifest(dir, file.apply("Gopkg.toml").text()).currentRules(),
          toolFiles.hasLock() ? "" + toolFiles.locked().size() : "-");
    }
    if (tool.equals("gom")) {
      return Stream.of("Gomfile", "Gomfile.lock")
          .map(file)
          .map(
              each ->
                  each.exists()
                      ? "" + new Gomfile(dir, each.text(), KnownRoots.BY_CUSTOM).entries().size()
                      : "-")
          .toList();
    }
    if (tool.equals("gpm")) { // A line may be repeated.
      List<String> lines =
          file.apply("Godeps")
              .text()
              .lines()
              .map(line -> line.split(" ")[0])
              .filter(line -> line.contains("."))
              .toList();
      assertEquals(
          lines.stream().distinct().count(),
          toolFiles.requirements().stream().mapToLong(each -> each.packages().size()).sum());
      return List.of("" + lines.size(), "" + lines.size());
    }
    String packages =
        "" + toolFiles.requirements().stream().mapToInt(each -> each.packages().size()).sum();
    return List.of(packages, packages);
  }
}
