package vendorscope.internal.tool.glide;

import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import vendorscope.internal.text.yaml.GoYaml;
import vendorscope.internal.text.yaml.YamlDocument;
import vendorscope.internal.text.yaml.YamlEdits;
import vendorscope.internal.text.yaml.YamlNode.Mapping;

/** glide.lock. */
public final class GlideLock {
  public static final String NAME = "glide.lock";
  static final String IMPORTS = "imports";
  static final String TEST_IMPORTS = "testImports";

  private static final String DEV_IMPORTS = "devImports";

  private final YamlDocument document;
  private final List<GlideEntry> entries = new ArrayList<>();

  public GlideLock(Path file, String text) {
    document = new YamlDocument(file, text);
    for (String list : List.of(IMPORTS, testList())) {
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

  boolean datedProperly() {
    String updated = document.string(document.root(), "updated");
    return updated.isEmpty()
        || updated.matches(
            "\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?(Z|[+-]\\d\\d:\\d\\d)");
  }

  /** The key of the second list, which was devImports up to glide 0.10. */
  String testList() {
    return document.root().field(DEV_IMPORTS) != null && document.root().field(TEST_IMPORTS) == null
        ? DEV_IMPORTS
        : TEST_IMPORTS;
  }

  /** This lock, or one with no entries if there is none yet. */
  GlideLock started(OffsetDateTime now) {
    return document.root().fields().isEmpty()
        ? reread("hash: none\nimports: []\ntestImports: []\n").updated(now)
        : this;
  }

  /** Locks a repository, adding it if need be, and notes the time if that is news. */
  GlideLock with(GlideEntry entry, OffsetDateTime now) {
    List<GlideEntry> old =
        entries.stream().filter(each -> each.name().equals(entry.name())).toList();
    if (old.size() == 1 && sameButForVersion(old.get(0), entry)) {
      return old.get(0).version().equals(entry.version())
          ? this
          : reread(
                  YamlEdits.set(
                      document,
                      old.get(0).nodes().get(0),
                      "version",
                      GoYaml.inline(entry.version()),
                      "name"))
              .updated(now);
    }
    GlideLock rest = started(now).without(entry.name(), now);
    List<String> others =
        rest.entries.stream()
            .filter(each -> each.list().equals(entry.list()))
            .map(GlideEntry::name)
            .toList();
    long index =
        others.stream().takeWhile(other -> other.compareToIgnoreCase(entry.name()) <= 0).count();
    return reread(
            YamlEdits.insertAsBlock(rest.document, entry.list(), (int) index, entry.pairs("name")))
        .updated(now);
  }

  GlideLock without(String name, OffsetDateTime now) {
    return entry(name)
        .map(
            entry -> {
              GlideLock rest =
                  reread(YamlEdits.removeItem(document, entry.list(), entry.nodes().get(0)));
              boolean emptied = rest.document.items(rest.document.root(), entry.list()).isEmpty();
              return (emptied
                      ? reread(
                          YamlEdits.set(
                              rest.document, rest.document.root(), entry.list(), "[]", ""))
                      : rest)
                  .updated(now)
                  .without(name, now);
            })
        .orElse(this);
  }

  private static boolean sameButForVersion(GlideEntry old, GlideEntry next) {
    Function<GlideEntry, List<Object>> rest =
        entry ->
            List.of(
                entry.list(),
                entry.repo(),
                entry.vcs(),
                entry.arch(),
                entry.os(),
                entry.subpackages().stream()
                    .map(sub -> sub.replaceFirst("^[./]+", ""))
                    .filter(sub -> !sub.isEmpty())
                    .collect(Collectors.toSet()));
    return rest.apply(old).equals(rest.apply(next));
  }

  private GlideLock updated(OffsetDateTime now) {
    return reread(
        YamlEdits.set(
            document,
            document.root(),
            "updated",
            DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(now),
            "hash"));
  }

  private GlideLock reread(String text) {
    return new GlideLock(document.file(), text);
  }
}
