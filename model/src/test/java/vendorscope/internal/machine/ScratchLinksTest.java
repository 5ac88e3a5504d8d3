package vendorscope.internal.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A zip file system has no links, like Windows for most users. */
class ScratchLinksTest {
  @TempDir Path dir;

  @Test
  void linksWhereItCanAndCopiesWhereItCannot() throws IOException {
    Path lib = dir.resolve("lib");
    FileTrees.write(lib.resolve("sub/a.go"), "package sub");
    FileTrees.write(lib.resolve(".git/HEAD"), "ref");
    boolean links = ScratchLinks.possibleIn(dir);
    if (links) {
      Files.createSymbolicLink(lib.resolve("sub/cycle"), lib);
    }
    ScratchLinks.make(dir.resolve("link"), lib);
    assertEquals(links, Files.isSymbolicLink(dir.resolve("link")));
    assertTrue(links || Environment.windows());
    assertEquals("package sub", Files.readString(dir.resolve("link/sub/a.go")));
    try (FileSystem zip =
        FileSystems.newFileSystem(dir.resolve("a.zip"), Map.of("create", "true"))) {
      ScratchLinks.make(zip.getPath("/lib"), lib);
      assertEquals("package sub", Files.readString(zip.getPath("/lib/sub/a.go")));
      assertFalse(Files.exists(zip.getPath("/lib/.git")));
      assertFalse(Files.exists(zip.getPath("/lib/sub/cycle")));
    }
  }
}
