package vendorscope.internal.text.yaml;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A YAML value and the characters that it spans. Scalars stay text: 1.10 is never a number. */
public sealed interface YamlNode {
  int start();

  int end();

  /** A scalar. {@code value} is null for {@code ~}, {@code null} and nothing at all. */
  record Scalar(@Nullable String value, int start, int end) implements YamlNode {}

  /** A list; {@code flow} if it is written in brackets. */
  record Sequence(List<YamlNode> items, boolean flow, int start, int end) implements YamlNode {}

  /** A mapping; {@code flow} if it is written in braces. Of a repeated key the last counts. */
  record Mapping(Map<String, Field> fields, boolean flow, int start, int end) implements YamlNode {
    public @Nullable Field field(String key) {
      return fields.get(key);
    }
  }

  /** One key of a mapping, with its value. */
  record Field(YamlNode key, YamlNode value) {}
}
