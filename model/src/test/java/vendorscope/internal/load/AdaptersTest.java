package vendorscope.internal.load;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import vendorscope.internal.project.Tool;

class AdaptersTest {
  @ParameterizedTest
  @EnumSource(Tool.class)
  void everyToolWithAManifestHasAnAdapter(Tool tool) {
    assertEquals(tool.hasManifest(), Adapters.of(tool).isPresent());
    assertEquals(tool.legacy(), Adapters.legacy(tool).isPresent());
  }
}
