package vendorscope.internal.tool.settings;

import java.util.List;
import java.util.stream.Stream;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.text.yaml.GoYaml;
import vendorscope.internal.text.yaml.YamlDocument;
import vendorscope.internal.text.yaml.YamlEdits;
import vendorscope.internal.text.yaml.YamlNode;
import vendorscope.internal.text.yaml.YamlNode.Field;

/** The part {@code flattened} of vendorscope.yaml. Edits keep it sorted. */
public final class FlattenedCopies {
  static final String KEY = "flattened";

  private final ProjectSettings settings;
  private final YamlDocument document;

  FlattenedCopies(ProjectSettings settings) {
    this.settings = settings;
    document = settings.document();
  }

  /** The nested vendor folders, or copies in them, that stay away; each from the project root. */
  public List<String> folders() {
    return document.strings(document.root(), KEY);
  }

  /** Adds a folder, in the place of any that lie inside it. */
  public ProjectSettings with(String folder) {
    List<String> known = folders();
    if (known.stream().anyMatch(each -> ImportPaths.within(folder, each))) {
      return settings;
    }
    List<String> rest = known.stream().filter(each -> !ImportPaths.within(each, folder)).toList();
    Field field = document.root().field(KEY);
    if (rest.equals(known)
        && field != null
        && field.value() instanceof YamlNode.Sequence list
        && !list.flow()) {
      long index = known.stream().takeWhile(each -> each.compareTo(folder) < 0).count();
      return settings.withText(
          YamlEdits.insert(document, KEY, (int) index, List.of(GoYaml.inline(folder))));
    }
    return settings.withPart(
        KEY,
        Stream.concat(rest.stream(), Stream.of(folder))
            .sorted()
            .map(each -> "- " + GoYaml.inline(each))
            .toList());
  }
}
