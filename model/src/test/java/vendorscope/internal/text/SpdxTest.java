package vendorscope.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpdxTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "OLDAP-2.7",
        "CC-BY-3.0-US",
        "GFDL-1.3-no-invariants-only",
        "GPL-2.0-or-later WITH Qt-GPL-exception-1.0"
      })
  void aRareIdIsReadInAnyCase(String id) {
    assertEquals(id, Spdx.parse(id.toLowerCase(Locale.ROOT)).toString());
  }
}
