package vendorscope.internal.format.glide;

import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import vendorscope.internal.format.yaml.GoYaml;
import vendorscope.internal.format.yaml.YamlDocument;
import vendorscope.internal.format.yaml.YamlEdits;
import vendorscope.internal.format.yaml.YamlNode.Mapping;

/** glide.lock. */
public final class GlideLock {
  public static final String NAME = "glide.lock";
  static final String IMPORTS = "imports";
  static final String TEST_IMPORTS = "testImports";

  private final YamlDocument document;
  private final List<GlideEntry> entries = new ArrayList<>();

  public GlideLock(Path file, String text) {
    document = new YamlDocument(file, text);
    for (String list : List.of(IMPORTS, TEST_IMPORTS)) {
      for (Mapping item : document.mappings(document.root(), list)) {
        entries.add(
            GlideEntry.read(
                document,
                item,
                list,
                document.string(item, "name"),
                document.string(item, "version"),
                document.strings(item, "subpackages")));
      }
    }
  }

  public String text() {
    return document.text();
  }

  public String hash() {
    return document.string(document.root(), "hash");
  }

  public List<GlideEntry> entries() {
    return Collections.unmodifiableList(entries);
  }

  public Set<String> names() {
    return entries.stream().map(GlideEntry::name).collect(Collectors.toSet());
  }

  public Optional<GlideEntry> entry(String name) {
    return entries.stream().filter(entry -> entry.name().equals(name)).findFirst();
  }

  public Optional<String> revision(String name) {
    return entry(name).map(GlideEntry::version).filter(version -> !version.isEmpty());
  }

  public GlideLock withHash(String hash) {
    return hash.equals(hash())
        ? this
        : reread(YamlEdits.set(document, document.root(), "hash", GoYaml.inline(hash), ""));
  }

  /** Locks a repository at a revision, adding it if need be, and notes the time if that is news. */
  public GlideLock withRevision(GlideEntry known, String revision, OffsetDateTime now) {
    GlideLock edited = entry(known.name()).isPresent() ? this : add(known, revision);
    for (int i = 0; i < edited.entries.size(); i++) {
      GlideEntry entry = edited.entries.get(i);
      if (entry.name().equals(known.name()) && !entry.version().equals(revision)) {
        edited =
            reread(
                YamlEdits.set(
                    edited.document,
                    entry.nodes().get(0),
                    "version",
                    GoYaml.inline(revision),
                    "name"));
      }
    }
    if (edited.text().equals(text())) {
      return this;
    }
    return reread(
        YamlEdits.set(
            edited.document,
            edited.document.root(),
            "updated",
            DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(now),
            "hash"));
  }

  private GlideLock add(GlideEntry known, String revision) {
    String list = known.list().equals(GlideManifest.TEST_IMPORT) ? TEST_IMPORTS : IMPORTS;
    long index =
        entries.stream()
            .filter(
                entry ->
                    entry.list().equals(list) && entry.name().compareToIgnoreCase(known.name()) < 0)
            .count();
    return reread(
        YamlEdits.insert(document, list, (int) index, ManifestPins.pairs("name", known, revision)));
  }

  private GlideLock reread(String text) {
    return new GlideLock(document.file(), text);
  }
}
