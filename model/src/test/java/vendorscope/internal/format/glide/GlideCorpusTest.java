package vendorscope.internal.format.glide;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import vendorscope.internal.format.pins.PinRecord;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.TextFile;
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
          assertThrows(InputException.class, () -> GlideFiles.read(dir, files)).getMessage();
      assertTrue(
          message.matches(".*glide\\.yaml:\\d+: .*(must be a list|listed twice).*"), message);
      return;
    }
    GlideFiles glide = GlideFiles.read(dir, files);
    assertEquals(row[4].equals("-") ? 0 : Integer.parseInt(row[4]), glide.lock().entries().size());
    // Where the real lock was written without the true roots, it cannot supply them.
    boolean unresolved = !row[7].equals("same") && row[8].equals("yes");
    assertEquals(
        Files.readString(dir.resolve(unresolved ? "hashed-unresolved.yaml" : "hashed.yaml")),
        glide.manifest().rewritten());
    assertEquals(row[unresolved ? 7 : 5], glide.manifest().hash());
    assertEquals(Integer.parseInt(row[3]), glide.manifest().entries().size());
    for (TextFile file : files.all()) {
      if (file.exists()) {
        assertArrayEquals(Files.readAllBytes(file.path()), file.encode(file.text()));
      }
    }
    Stream.concat(glide.manifest().entries().stream(), glide.lock().entries().stream())
        .map(GlideEntry::name)
        .distinct()
        .filter(
            name ->
                !glide
                        .manifest()
                        .document()
                        .strings(glide.manifest().document().root(), "ignore")
                        .contains(name)
                    && !name.equals(glide.manifest().importPath()))
        .forEach(name -> pinAndUnpin(glide, name));
  }

  private static void pinAndUnpin(GlideFiles glide, String name) {
    String revision = "0123456789abcdef0123456789abcdef01234567";
    PinRecord remembered =
        ManifestPins.remember(glide.manifest(), name).moved(revision, null, null);
    GlideManifest pinned =
        ManifestPins.pin(glide.manifest(), glide.entry(name).orElseThrow(), revision);
    assertEquals(Optional.of(revision), pinned.constraint(name));
    PinRecord stored = glide.pins().with(name, remembered).pin(name).orElseThrow();
    assertEquals(glide.manifest().text(), ManifestPins.unpin(pinned, name, stored).text(), name);
  }
}
