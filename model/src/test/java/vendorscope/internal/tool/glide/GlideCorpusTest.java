package vendorscope.internal.tool.glide;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Source;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.testing.Needs;

/** Real glide files against the answers of the real glide. */
class GlideCorpusTest {
  @TestFactory
  Stream<DynamicTest> everyProject() throws IOException {
    Path legacy = Needs.corpus().resolve("legacy");
    List<String[]> rows =
        Files.readAllLines(legacy.resolve("expected.tsv")).stream()
            .map(line -> line.split("\t"))
            .filter(row -> row[0].startsWith("glide/"))
            .toList();
    assertEquals(FileTrees.children(legacy.resolve("glide"), "*").size(), rows.size());
    return rows.stream()
        .map(row -> DynamicTest.dynamicTest(row[0], () -> check(legacy.resolve(row[0]), row)));
  }

  private static void check(Path dir, String[] row) throws IOException {
    FileSet files = new FileSet();
    if (row[3].equals("rejected")) {
      String message =
          assertThrows(InputException.class, () -> new GlideAdapter().open(dir, files))
              .getMessage();
      assertTrue(
          message.matches(".*glide\\.yaml:\\d+: .*(must be a list|listed twice).*"), message);
      return;
    }
    ToolFiles toolFiles = new GlideAdapter().open(dir, files);
    GlideLock lock = new GlideLock(dir, files.get(dir.resolve(GlideLock.NAME)).text());
    GlideManifest manifest =
        new GlideManifest(dir, files.get(dir.resolve(GlideManifest.NAME)).text(), lock.names());
    assertEquals(
        row[4].equals("-") ? 0 : Long.parseLong(row[4]),
        lock.entries().stream().filter(entry -> !entry.list().startsWith("dev")).count());
    assertEquals(
        Long.parseLong(row[3]),
        manifest.entries().stream().filter(entry -> !entry.list().startsWith("dev")).count());

    // Where the real lock was written without the true roots, it cannot supply them.
    boolean unresolved = !row[7].equals("same") && row[8].equals("yes");
    assertEquals(
        Files.readString(dir.resolve(unresolved ? "hashed-unresolved.yaml" : "hashed.yaml")),
        manifest.rewritten(GlideManifest.Generation.V0_13));
    assertEquals(row[unresolved ? 7 : 5], manifest.hash(GlideManifest.Generation.V0_13));
    assertEquals(
        row[6].equals("yes") || row[8].equals("yes") || row[10].contains("matches glide 0.8"),
        toolFiles.notices().isEmpty());
    for (TextFile file : files.all()) {
      if (file.exists()) {
        assertArrayEquals(
            Files.readAllBytes(file.path()), file.encode(toolFiles.texts().get(file.path())));
      }
    }
    if (row[9].equals("yes")) {
      rewritesIdentically(lock);
    }
    for (String name : toolFiles.names()) {
      if (!manifest.strings("ignore").contains(name) && !name.equals(manifest.importPath())) {
        toolFiles
            .editor()
            .pin(
                Locked.of(
                    name,
                    "0123456789abcdef0123456789abcdef01234567",
                    "",
                    "",
                    Source.OWN,
                    List.of()),
                null);
        assertTrue(toolFiles.pinRecord(name).isPresent());
        toolFiles.editor().unpin(name);
        assertEquals(manifest.text(), toolFiles.texts().get(dir.resolve(GlideManifest.NAME)), name);
      }
    }
  }

  private static void rewritesIdentically(GlideLock real) {
    GlideLock again = new GlideLock(Path.of(GlideLock.NAME), "");
    for (GlideEntry entry : real.entries()) {
      again = again.with(entry, OffsetDateTime.now(ZoneOffset.UTC));
    }
    assertEquals(
        real.text().replaceFirst("updated: .*", ""),
        again.withHash(real.hash()).text().replaceFirst("updated: .*", ""));
  }
}
