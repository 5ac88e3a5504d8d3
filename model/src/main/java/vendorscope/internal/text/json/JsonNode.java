package vendorscope.internal.text.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.InputException;

/**
 * A JSON value and the characters that it spans.
 *
 * @param key its name in the object that holds it, or ""
 * @param text a scalar's value; "" for null, objects and arrays
 * @param from where it begins, key included
 */
record JsonNode(
    String key,
    JsonToken kind,
    String text,
    List<JsonNode> children,
    int from,
    int start,
    int end) {
  private static final JsonFactory FACTORY = new JsonFactory();

  /** Parses a file whose top is an object. */
  static JsonNode parse(Path file, String source) {
    try (JsonParser parser = FACTORY.createParser(source.toCharArray())) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw InputException.at(file, 1, "expected a JSON object, starting with {");
      }
      return read(parser, "", offset(parser));
    } catch (IOException e) {
      if (e instanceof JsonProcessingException fault && fault.getLocation() != null) {
        throw InputException.at(
            file,
            fault.getLocation().getLineNr(),
            "not valid JSON: "
                + fault
                    .getOriginalMessage()
                    .replaceFirst("(?s)\\s*(\\(start marker|\\(for \\w+ starting|\\n).*", ""));
      }
      throw new InputException(file + ": not valid JSON: " + Failures.describe(e), e);
    }
  }

  /** Go's readers take the last of a repeated key. */
  Optional<JsonNode> field(String name, boolean anyCase) {
    return children.stream()
        .filter(child -> anyCase ? child.key.equalsIgnoreCase(name) : child.key.equals(name))
        .reduce((first, last) -> last);
  }

  private static JsonNode read(JsonParser parser, String key, int from) throws IOException {
    JsonToken kind = parser.currentToken();
    int start = offset(parser);
    if (kind.isScalarValue()) {
      String text = parser.getText();
      int end =
          kind == JsonToken.VALUE_STRING
              ? (int) parser.currentLocation().getCharOffset()
              : start + text.length();
      return new JsonNode(
          key, kind, kind == JsonToken.VALUE_NULL ? "" : text, List.of(), from, start, end);
    }
    List<JsonNode> children = new ArrayList<>();
    while (!parser.nextToken().isStructEnd()) {
      int childFrom = offset(parser);
      String name = "";
      if (kind == JsonToken.START_OBJECT) {
        name = parser.currentName();
        parser.nextToken();
      }
      children.add(read(parser, name, childFrom));
    }
    return new JsonNode(key, kind, "", children, from, start, offset(parser) + 1);
  }

  private static int offset(JsonParser parser) {
    return (int) parser.currentTokenLocation().getCharOffset();
  }
}
