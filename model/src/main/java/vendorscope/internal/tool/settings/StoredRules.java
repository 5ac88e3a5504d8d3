package vendorscope.internal.tool.settings;

import java.util.ArrayList;
import java.util.List;
import vendorscope.internal.project.InputException;
import vendorscope.internal.text.yaml.YamlDocument;
import vendorscope.internal.text.yaml.YamlNode;

/**
 * The part {@code rules} of vendorscope.yaml: those that can be read, and why the others cannot.
 */
public record StoredRules(List<StoredRule> readable, List<InputException> faults) {
  static StoredRules read(YamlDocument document) {
    List<StoredRule> rules = new ArrayList<>();
    List<InputException> faults = new ArrayList<>();
    try {
      for (YamlNode item : document.items(document.root(), StoredRule.KEY)) {
        try {

          rules.add(StoredRule.read(document, item));
        } catch (InputException e) {
          faults.add(e);
        }
      }
      KnownKeys.requireWhole(document, StoredRule.KEY);
    } catch (InputException e) {
      faults.add(e);
    }
    return new StoredRules(List.copyOf(rules), List.copyOf(faults));
  }

  /**
   * Every rule, in the order of the file.
   *
   * @throws InputException with the line, if one cannot be read
   */
  public List<StoredRule> all() {
    if (!faults.isEmpty()) {
      throw faults.get(0);
    }
    return readable;
  }
}
