package vendorscope.internal.source;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WeightTest {
  @Test
  void countsLinesAsAnEditorDoes(@TempDir Path dir) throws IOException {
    String block = "1234567\n".repeat(1024);
    for (String text : List.of("", "\n", "a", "a\n\nb", block, block + "a", block.repeat(3))) {
      assertEquals(
          text.lines().count(), Weight.linesOf(Files.writeString(dir.resolve("a.go"), text)));
    }
  }
}
