package vendorscope.internal.format.glide;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.format.pins.PinRecord;
import vendorscope.internal.format.yaml.GoYaml;
import vendorscope.internal.format.yaml.YamlDocument;
import vendorscope.internal.format.yaml.YamlEdits;
import vendorscope.internal.format.yaml.YamlNode.Field;
import vendorscope.internal.format.yaml.YamlNode.Mapping;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.InputException;

/** Writes a pin into glide.yaml and takes it out again, touching nothing else. */
public final class ManifestPins {
  private static final Set<String> KEYS_OF_ADDED_ENTRY =
      Set.of("package", "version", "repo", "vcs");

  private ManifestPins() {}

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

  /**
   * Sets the revision in every entry of a repository.
   *
   * @param known what the lock or the manifest says of it, for when an entry must be added
   */
  public static GlideManifest pin(GlideManifest manifest, GlideEntry known, String revision) {
    String name = known.name();
    int count = items(manifest, name).size();
    GlideManifest pinned =
        count == 0
            ? add(manifest, known, revision)
            : rewrite(
                manifest, name, Collections.nCopies(count, Optional.of(GoYaml.inline(revision))));
    if (!pinned.constraint(name).orElse("").equals(revision)) {
      throw new ChangeException(
          "glide.yaml ignores "
              + name
              + ", so a pin would have no effect. Take it off the ignore list first.");
    }
    return pinned;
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
      return Optional.of(rewrite(manifest, name, pin.written()))
          .filter(
              restored -> restored.constraint(name).equals(Optional.ofNullable(pin.constraint())));
    } catch (ChangeException e) {
      return Optional.empty();
    }
  }

  private static GlideManifest add(GlideManifest manifest, GlideEntry known, String revision) {
    YamlDocument document = manifest.document();
    boolean testOnly =
        known.list().equals(GlideLock.TEST_IMPORTS)
            && document.root().field(GlideManifest.TEST_IMPORT) != null;
    String list = testOnly ? GlideManifest.TEST_IMPORT : GlideManifest.IMPORT;
    return manifest.reread(
        YamlEdits.insert(
            document,
            list,
            document.items(document.root(), list).size(),
            pairs("package", known, revision)));
  }

  /**
   * The lines of a new item. The fork goes along, or glide would look for the revision elsewhere.
   */
  static List<String> pairs(String nameKey, GlideEntry known, String revision) {
    List<String> pairs =
        new ArrayList<>(
            List.of(
                nameKey + ": " + GoYaml.inline(known.name()),
                "version: " + GoYaml.inline(revision)));
    if (!known.repo().isEmpty()) {
      pairs.add("repo: " + GoYaml.inline(known.repo()));
    }
    if (!known.vcs().isEmpty()) {
      pairs.add("vcs: " + known.vcs());
    }
    return pairs;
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
