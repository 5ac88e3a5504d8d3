package vendorscope.internal.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.testing.Sandbox;

class ToolchainsTest {
  @ParameterizedTest
  @CsvSource({
    "local, 1.21, go1.25.0, 1.24.2",
    "auto, 1.21, go1.25.0, 1.25.0",
    "auto, 1.21, go1.23.0, 1.24.2",
    "auto, 1.26, '', 1.26.0",
    "path, 1.21, default, 1.24.2",
    "go1.22.1, 1.21, go1.25.0, 1.22.1",
    "go1.22.1+auto, 1.21, '', 1.22.1",
    "go1.22.1+auto, 1.23.0, '', 1.23.0"
  })
  void choosesAsGoDoes(
      String setting, String goLine, String toolchainLine, String wanted, @TempDir Path temporary)
      throws IOException {
    assertEquals(
        wanted,
        new GoSettings(new Sandbox(temporary).set("GOTOOLCHAIN", setting).environment())
            .toolchains()
            .wanted("1.24.2", goLine, toolchainLine));
  }
}
