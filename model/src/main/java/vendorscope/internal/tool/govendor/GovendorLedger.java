package vendorscope.internal.tool.govendor;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.project.Versions;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.text.json.EntryList;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.EntryLedger;
import vendorscope.internal.tool.legacy.FileKinds;
import vendorscope.internal.tool.legacy.Habits;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Provenance;
import vendorscope.internal.tool.legacy.Source;

/**
 * vendor.json. A pin is the revision on every package, with {@code "version": "=TAG"} if it has
 * one.
 */
final class GovendorLedger extends EntryLedger {
  private static final String CHECKSUM = "checksumSHA1";
  private static final String VERSION = "version";
  private static final List<String> PATH =
      List.of("path", "canonical", "Canonical", "vendor", "Vendor");
  private static final List<String> REVISION = List.of("revision", "Revision", VERSION, "Version");
  private static final List<String> TIME =
      List.of("revisionTime", "RevisionTime", "versionTime", "VersionTime");

  private final List<String> ignore;

  GovendorLedger(Path root, FileSet files, KnownRoots roots, EntryList list) {
    super(root, files, roots, list);
    ignore = List.of(list.top("ignore").split("\\s+"));
  }

  @Override
  public Habits habits() {
    return Habits.listing(true, false);
  }

  @Override
  public String importPath() {
    return list().top("rootPath");
  }

  @Override
  public List<String> ignored() {
    return ignore.stream()
        .filter(word -> word.contains("/"))
        .map(word -> word.replaceAll("^/|/$", ""))
        .toList();
  }

  @Override
  public boolean takes(Source fork) {
    return fork.asImportPath().isPresent();
  }

  @Override
  public List<String> ignoredTags() {
    return ignore;
  }

  @Override
  public List<Fault> refusals() {
    String file = ImportPaths.of(root().relativize(list().file()));
    List<Fault> faults = new ArrayList<>();
    if (!file.startsWith("vendor/")) {
      faults.add(
          new Fault(
              "",
              file,
              "{",
              "It lies where govendor kept it in 2015, and govendor 1.0 wants govendor migrate"
                  + " first."));
    }
    requirements().stream()
        .filter(each -> each.constraint().text().matches("[0-9a-f]{40}"))
        .forEach(
            each ->
                faults.add(
                    new Fault(
                        each.name(),
                        file,
                        each.name(),
                        each.name()
                            + " has a commit id as its version, so govendor fetch fails. Remove"
                            + " that key: the revision is enough.")));
    return faults;
  }

  @Override
  public Constraint parse(String text) {
    return Constraint.of(
        Versions.commit(text) ? Constraint.Kind.REVISION : Constraint.Kind.LABEL, text);
  }

  @Override
  public Constraint admitting(Locked chosen, Constraint old) {
    return parse(requireNonNullElse(chosen.branch(), requireNonNullElse(chosen.tag(), "")));
  }

  /** In 2015 the code lay in internal/, and imports were rewritten to lead there. */
  @Override
  public Path vendorFolder() {
    boolean internal =
        list().file().equals(root().resolve("internal/vendor.json"))
            || IntStream.range(0, list().size())
                .anyMatch(
                    entry ->
                        (list().get(entry, "local") + list().get(entry, "Local"))
                            .endsWith("/internal/" + path(entry)));
    return root().resolve(internal ? "internal" : "vendor");
  }

  @Override
  public Predicate<String> vendored(Locked locked, Path code) {
    Map<String, Boolean> trees = new HashMap<>();
    entries(locked)
        .forEach(entry -> trees.put(ImportPaths.below(path(entry), locked.name()), tree(entry)));
    boolean tests = !ignore.contains("test");
    return file -> {
      boolean listed =
          trees.entrySet().stream()
              .filter(entry -> ImportPaths.within(file, entry.getKey()))
              .anyMatch(
                  entry -> {
                    String rest = ImportPaths.below(file, entry.getKey());
                    return (!rest.contains("/") || entry.getValue() || rest.startsWith("testdata/"))
                        && !FileKinds.hidden(rest)
                        && !FileKinds.below(rest, tests ? "_.*" : "_.*|.*_test|testdata");
                  });
      return listed
          ? !file.endsWith(".go")
              || FileKinds.below(file, "testdata")
              || !GoFiles.needsAny(code.resolve(file), ignore)
          : FileKinds.legalFor(file, trees.keySet());
    };
  }

  @Override
  public boolean seal(String name, Path folder) throws IOException {
    boolean agrees = true;
    for (int entry : entries(name)) {
      if (list().has(entry, PATH.get(0))) {
        String sum =
            GovendorChecksum.of(
                path(entry), folder.resolve(ImportPaths.below(path(entry), name)), tree(entry));
        agrees &= List.of("", sum).contains(list().get(entry, CHECKSUM));
        list().put(entry, CHECKSUM, sum);
      }
    }
    return agrees;
  }

  @Override
  protected String path(int entry) {
    return list().get(entry, key(entry, PATH));
  }

  @Override
  protected String revision(int entry) {
    return list().get(entry, revisionKey(entry));
  }

  @Override
  protected Constraint constraint(int entry) {
    return Constraint.of(Constraint.Kind.LABEL, stored(entry));
  }

  /** A commit id here would make govendor fetch fail. */
  @Override
  protected void constrain(int entry, Constraint constraint) {
    restore(entry, constraint.revision() ? "" : constraint.text());
  }

  @Override
  protected String stored(int entry) {
    return revisionKey(entry).equals(VERSION) ? "" : list().get(entry, VERSION);
  }

  @Override
  protected void restore(int entry, String stored) {
    if (!revisionKey(entry).equalsIgnoreCase(VERSION)) {
      list().put(entry, VERSION, stored);
    }
  }

  @Override
  protected Source source(int entry) {
    String origin = origin(entry);
    int below = path(entry).length() - rootOf(entry).length();
    return origin.isEmpty()
        ? Source.OWN
        : new Source(origin.substring(0, Math.max(0, origin.length() - below)), "");
  }

  /** A package that was copied from a folder of another name stands alone. */
  @Override
  protected Optional<String> statedRoot(int entry) {
    String path = path(entry);
    String rest = ImportPaths.below(path, known().of(path).orElse(path));
    return origin(entry).isEmpty() || origin(entry).endsWith(rest)
        ? Optional.empty()
        : Optional.of(path);
  }

  @Override
  protected String tag(int entry) {
    String exact = list().get(entry, "versionExact");
    return Versions.semantic(exact) || stored(entry).equals("=" + exact) ? exact : "";
  }

  @Override
  protected boolean tree(int entry) {
    return list().get(entry, "tree").equals("true");
  }

  @Override
  protected void move(int entry, Locked locked, Provenance provenance) {
    if (!revision(entry).equals(locked.revision())) {
      list().put(entry, CHECKSUM, "");
    }
    list().put(entry, revisionKey(entry), locked.revision());
    list()
        .put(
            entry, key(entry, TIME), provenance.time() == null ? "" : provenance.time().toString());
    list()
        .put(
            entry,
            "versionExact",
            stored(entry).isEmpty() && pinFile().pin(locked.name()).isEmpty()
                ? ""
                : requireNonNullElse(locked.branch(), requireNonNullElse(locked.tag(), "")));
  }

  @Override
  protected Map<String, Object> newEntry(String path, Locked locked, int sibling) {
    Map<String, Object> values = new HashMap<>();
    boolean first = list().size() == 0;
    values.put(first ? PATH.get(0) : key(0, PATH), path);
    values.put(first ? REVISION.get(0) : revisionKey(0), locked.revision());
    for (String local : List.of("local", "Local")) {
      if (!first && list().get(0, local).endsWith(path(0))) {
        values.put(local, list().get(0, local).replace(path(0), path));
      }
    }
    if (sibling >= 0) {
      Stream.of(key(sibling, TIME), VERSION, "versionExact")
          .forEach(key -> values.putIfAbsent(key, list().get(sibling, key)));
    }
    if (takes(locked.source())) {
      values.put(
          "origin",
          ImportPaths.join(
              locked.source().asImportPath().orElse(locked.name()),
              ImportPaths.below(path, locked.name())));
    }
    return values;
  }

  @Override
  protected boolean pinnedByHand(String name) {
    return entries(name).stream().anyMatch(entry -> stored(entry).startsWith("="));
  }

  @Override
  protected void writePin(Locked at) {
    entries(at.name())
        .forEach(
            entry ->
                restore(
                    entry,
                    at.tag() == null || !revision(entry).equals(at.revision())
                        ? ""
                        : "=" + at.tag()));
  }

  /** Some releases of govendor wrote the project's own vendor folder here, which says nothing. */
  private String origin(int entry) {
    String origin = list().get(entry, "origin");
    return origin.equals(path(entry)) || origin.equals(importPath() + "/vendor/" + path(entry))
        ? ""
        : origin;
  }

  private String revisionKey(int entry) {
    return list().has(entry, PATH.get(0)) ? REVISION.get(0) : key(entry, REVISION);
  }

  /** The spelling that an entry uses. */
  private String key(int entry, List<String> spellings) {
    return spellings.stream()
        .filter(key -> !list().get(entry, key).isEmpty())
        .findFirst()
        .orElse(spellings.get(0));
  }
}
