package vendorscope.buildtools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import vendorscope.internal.machine.FileTrees;
import vendorscope.testing.Needs;

/** The parts of building and packaging that any system can check. */
class BuildToolsTest {
  private final Distribution dist = new Distribution(Needs.checkout(), Path.of("unused"), "0.1.0");

  @Test
  void macVersionsKeepTheirOrderAndNeverBeginWithZero() {
    assertEquals(
        List.of("1.0.9", "1.1.0", "1.2.0", "2.0.0", "2.1.0"),
        Stream.of("0.0.9", "0.1.0", "0.2.0-SNAPSHOT", "1.0.0", "1.1.0")
            .map(MacPackage::bundleVersion)
            .toList());
  }

  @Test
  void theMacIconHoldsAPictureOfEachSize() throws IOException {
    ByteBuffer file = ByteBuffer.wrap(new Icon(dist.icon()).icns());
    assertEquals("icns", new String(take(file, 4), UTF_8));
    assertEquals(file.limit(), file.getInt());
    Map<String, Integer> widths = new HashMap<>();
    while (file.hasRemaining()) {
      widths.put(
          new String(take(file, 4), UTF_8),
          ImageIO.read(new ByteArrayInputStream(take(file, file.getInt() - 8))).getWidth());
    }
    assertEquals(Map.of("ic11", 32, "ic12", 64, "ic07", 128, "ic08", 256), widths);
  }

  @Test
  void aBuildIsStaleOnceASourceIsEditedOrDeleted(@TempDir Path checkout) throws IOException {
    for (String source : Untouched.SOURCES) {
      FileTrees.write(checkout.resolve(source).resolve("file"), "");
    }
    Path stamp = checkout.resolve("stamp");
    assertFalse(Untouched.since(checkout, stamp));
    Instant built = Instant.now().plusSeconds(60);
    Files.setLastModifiedTime(Files.createFile(stamp), FileTime.from(built));
    assertTrue(Untouched.since(checkout, stamp));
    for (String changed : List.of("model/src/main/file", "app/src/main")) {
      Files.setLastModifiedTime(checkout.resolve(changed), FileTime.from(built.plusSeconds(60)));
      assertFalse(Untouched.since(checkout, stamp), changed);
      Files.setLastModifiedTime(checkout.resolve(changed), FileTime.from(built.minusSeconds(60)));
    }
  }

  private static byte[] take(ByteBuffer from, int count) {
    byte[] bytes = new byte[count];
    from.get(bytes);
    return bytes;
  }
}
