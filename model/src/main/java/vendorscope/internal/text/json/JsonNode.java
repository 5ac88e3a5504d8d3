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
public record JsonNode(
    String key,
    JsonToken kind,
    String text,
    List<JsonNode> children,
    int from,
    int start,
    int end) {
  private static final JsonFactory FACTORY = new JsonFactory();

  private static final JsonNode ABSENT =
      new JsonNode("", JsonToken.VALUE_NULL, "", List.of(), 0, 0, 0);

  private interface Reading<T> {
    T from(JsonParser parser) throws IOException;
  }

  /** Parses a file whose top is an object. */
  public static JsonNode parse(Path file, String source) {
    return parse(
        file,
        source,
        parser -> {
          if (parser.nextToken() != JsonToken.START_OBJECT) {
            throw InputException.at(file, 1, "expected a JSON object, starting with {");
          }
          return read(parser, "", offset(parser));
        });
  }

  /** Parses any values that follow one another. */
  public static List<JsonNode> values(Path file, String source) {
    return parse(
        file,
        source,
        parser -> {
          List<JsonNode> values = new ArrayList<>();
          while (parser.nextToken() != null) {
            values.add(read(parser, "", offset(parser)));
          }
          return values;
        });
  }

  private static <T> T parse(Path file, String source, Reading<T> reading) {
    try (JsonParser parser = FACTORY.createParser(source.toCharArray())) {
      return reading.from(parser);
    } catch (IOException e) {
      if (e instanceof JsonProcessingException fault && fault.getLocation() != null) {
        throw InputException.at(
            file,
            fault.getLocation().getLineNr(),
            "not valid JSON: " + plain(fault.getOriginalMessage()));
      }
      throw new InputException(file + ": not valid JSON: " + plain(Failures.describe(e)), e);
    }
  }

  /** The parser's message, without its repeated position and its advice to Java programmers. */
  private static String plain(String message) {
    return message
        .replaceFirst("(?s)\\s*(\\(start marker|\\(for \\w+ starting|\\n).*", "")
        .replaceFirst("(: enable `| \\(not recognized as one| \\(consider enabling).*", "")
        .replaceFirst(", from `[^`]*`", "");
  }

  /** Go's readers take the last of a repeated key. */
  public Optional<JsonNode> field(String name, boolean anyCase) {
    return children.stream()
        .filter(child -> anyCase ? child.key.equalsIgnoreCase(name) : child.key.equals(name))
        .reduce((first, last) -> last);
  }

  /** A field; if there is none, a value with no text and no children. */
  public JsonNode child(String name) {
    return field(name, false).orElse(ABSENT);
  }

  public String text(String name) {
    return child(name).text;
  }

  public List<JsonNode> items(String name) {
    return child(name).children;
  }

  public List<String> texts(String name) {
    return items(name).stream().map(item -> item.text).toList();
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
