package vendorscope.internal.text.json;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import vendorscope.internal.project.InputException;

class JsonNodeTest {
  @Test
  void aFaultNamesNoClassOfTheParser() {
    for (String text :
        List.of(
            "[NaN]",
            "[+1]",
            "[1 /* c */]",
            "[\u001e1]",
            "[".repeat(5000),
            "[" + "1".repeat(5000) + "]")) {
      String message =
          String.valueOf(
              assertThrows(
                      InputException.class,
                      () -> JsonNode.parse(Path.of("a.json"), "{\"a\": " + text + "}"))
                  .getMessage());
      assertTrue(message.contains("not valid JSON: "), message);
      assertFalse(message.matches("(?s).*(`|Feature).*"), message);
    }
  }
}
