package vendorscope.internal.tool.glide;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.InputException;
import vendorscope.internal.text.Lines;
import vendorscope.internal.text.yaml.GoYaml;
import vendorscope.internal.text.yaml.YamlDocument;
import vendorscope.internal.text.yaml.YamlEdits;
import vendorscope.internal.text.yaml.YamlNode;
import vendorscope.internal.text.yaml.YamlNode.Field;
import vendorscope.internal.text.yaml.YamlNode.Mapping;
import vendorscope.internal.tool.settings.PinRecord;

/** Adds, changes and removes entries of glide.yaml, touching nothing else. */
public final class ManifestEdits {
  private static final Set<String> KEYS_OF_ADDED_ENTRY =
      Set.of("package", "version", "repo", "vcs");

  private ManifestEdits() {}

  /** What has to be remembered, before a pin, to undo it. */
  public static PinRecord remember(GlideManifest manifest, String name) {
    List<Optional<String>> written = new ArrayList<>();
    for (Mapping item : items(manifest, name)) {
      Field field = item.field(manifest.versionKey(item));
      written.add(
          Optional.ofNullable(field).map(found -> manifest.document().source(found.value())));
    }
    return new PinRecord(
        "", null, null, manifest.constraint(name).orElse(null), written.isEmpty(), written);
  }

  /** Sets the version in every entry of a repository, or adds the entry if there is none. */
  static GlideManifest ask(GlideManifest manifest, GlideEntry entry) {
    String name = entry.name();
    int count = items(manifest, name).size();
    YamlDocument document = manifest.document();
    GlideManifest edited =
        count == 0
            ? manifest.reread(
                YamlEdits.insert(
                    document,
                    entry.list(),
                    document.items(document.root(), entry.list()).size(),
                    entry.pairs("package")))
            : rewrite(
                manifest,
                name,
                Collections.nCopies(
                    count,
                    entry.version().isEmpty()
                        ? Optional.empty()
                        : Optional.of(GoYaml.inline(entry.version()))));
    if (edited.entries(name).isEmpty()) {
      throw new ChangeException(
          "glide.yaml ignores "
              + name
              + ", so an entry would have no effect. Take it off the ignore list first.");
    }
    return edited;
  }

  /** Adds a subpackage to a repository's first entry. */
  static GlideManifest list(GlideManifest manifest, String name, String folder) {
    Mapping item = items(manifest, name).get(0);
    YamlDocument document = manifest.document();
    String text = document.text();
    Field field = item.field("subpackages");
    if (field == null
        || !(field.value() instanceof YamlNode.Sequence list)
        || list.items().isEmpty()) {
      return manifest.reread(
          YamlEdits.set(document, item, "subpackages", "[" + GoYaml.inline(folder) + "]", ""));
    }
    YamlNode last = list.items().get(list.items().size() - 1);
    return manifest.reread(
        list.flow()
            ? Lines.splice(text, last.end(), last.end(), ", " + GoYaml.inline(folder))
            : Lines.insertAfter(
                text,
                last.end() - 1,
                text.substring(Lines.start(text, last.start()), last.start())
                    + GoYaml.inline(folder)));
  }

  static GlideManifest remove(GlideManifest manifest, String name) {
    return manifest.entries(name).stream()
        .findFirst()
        .map(
            entry ->
                remove(
                    manifest.reread(
                        YamlEdits.removeItem(
                            manifest.document(), entry.list(), entry.nodes().get(0))),
                    name))
        .orElse(manifest);
  }

  /** Restores what the record remembers; with none, takes the version out. */
  public static GlideManifest unpin(GlideManifest manifest, String name, @Nullable PinRecord pin) {
    List<Mapping> items = items(manifest, name);
    if (pin != null
        && pin.added()
        && items.size() == 1
        && KEYS_OF_ADDED_ENTRY.containsAll(items.get(0).fields().keySet())) {
      return manifest.reread(
          YamlEdits.removeItem(
              manifest.document(), manifest.entries(name).get(0).list(), items.get(0)));
    }
    if (pin != null && pin.written().size() == items.size()) {
      Optional<GlideManifest> exact = asWritten(manifest, name, pin);
      if (exact.isPresent()) {
        return exact.get();
      }
    }
    Optional<String> constraint =
        Optional.ofNullable(pin).map(PinRecord::constraint).map(GoYaml::inline);
    return rewrite(manifest, name, Collections.nCopies(items.size(), constraint));
  }

  /** The old text may have lost its meaning: glide drops anchors when it rewrites the file. */
  private static Optional<GlideManifest> asWritten(
      GlideManifest manifest, String name, PinRecord pin) {
    try {
      GlideManifest restored = rewrite(manifest, name, pin.written());
      return restored.constraint(name).equals(Optional.ofNullable(pin.constraint()))
          ? Optional.of(restored)
          : Optional.empty();
    } catch (ChangeException e) {
      return Optional.empty();
    }
  }

  /** Edits from the end of the file, so that earlier positions hold, and then checks the result. */
  private static GlideManifest rewrite(
      GlideManifest manifest, String name, List<Optional<String>> values) {
    List<Mapping> items = items(manifest, name);
    try {
      YamlDocument document = manifest.document();
      for (int i = items.size() - 1; i >= 0; i--) {
        Mapping item = items.get(i);
        String key = manifest.versionKey(item);
        String text =
            values.get(i).isPresent()
                ? YamlEdits.set(document, item, key, values.get(i).get(), "package")
                : YamlEdits.remove(document, item, key);
        document = new YamlDocument(document.file(), text);
      }
      GlideManifest edited = manifest.reread(document.text());
      if (others(edited, name).equals(others(manifest, name))) {
        return edited;
      }
    } catch (InputException e) {
      throw new ChangeException(sharedVersion(name), e);
    }
    throw new ChangeException(sharedVersion(name));
  }

  private static String sharedVersion(String name) {
    return "In glide.yaml other entries share the version of "
        + name
        + " through a YAML anchor. Give it a version of its own, then try again.";
  }

  private static List<List<Object>> others(GlideManifest manifest, String name) {
    return manifest.entries().stream()
        .filter(entry -> !entry.name().equals(name))
        .map(GlideEntry::essentials)
        .toList();
  }

  private static List<Mapping> items(GlideManifest manifest, String name) {
    return manifest.entries(name).stream()
        .flatMap(entry -> entry.nodes().stream())
        .sorted(Comparator.comparingInt(Mapping::start))
        .toList();
  }
}
