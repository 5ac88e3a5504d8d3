package vendorscope.internal.tool.settings;

import java.util.List;
import vendorscope.internal.text.yaml.YamlDocument;
import vendorscope.internal.text.yaml.YamlNode;

/**
 * A step of the tour that a team has written into vendorscope.yaml.
 *
 * @param packages each a folder of the project or an import path; {@code /...} takes all below it
 */
public record StoredStep(String title, String text, List<StoredName> packages) {
  static final String KEY = "tour";

  static List<StoredStep> read(YamlDocument document) {
    return document.mappings(document.root(), KEY).stream()
        .map(step -> read(document, step))
        .toList();
  }

  private static StoredStep read(YamlDocument document, YamlNode.Mapping step) {

    String title = document.string(step, "title").strip();
    if (title.isEmpty()) {
      throw document.error(step, "a step of the tour needs a title");
    }
    return new StoredStep(
        title, document.string(step, "text").strip(), StoredName.read(document, step, "packages"));
  }
}
