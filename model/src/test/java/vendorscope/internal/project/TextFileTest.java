package vendorscope.internal.project;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "ISO-8859-1,false"})
  void isStoredInTheFormItWasFoundIn(String encoding, boolean marked) throws IOException {
    String mark = marked ? "\uFEFF" : "";
    TextFile file =
        TextFile.read(Files.write(dir.resolve("f"), (mark + "# café\r\n").getBytes(encoding)));
    assertEquals("# café\r\n", file.text());
    assertArrayEquals(
        (mark + "# café\r\nmore").getBytes(encoding), file.encode(file.text() + "more"));
  }
}
