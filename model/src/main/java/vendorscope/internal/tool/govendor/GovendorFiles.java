package vendorscope.internal.tool.govendor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.project.Versions;
import vendorscope.internal.text.json.EntryList;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.EntryFiles;
import vendorscope.internal.tool.legacy.Policy;
import vendorscope.internal.tool.legacy.Source;
import vendorscope.internal.tool.legacy.ToolEditor;
import vendorscope.internal.tool.legacy.Vendoring;

/** Reads vendor.json. */
final class GovendorFiles extends EntryFiles {
  static final String CHECKSUM = "checksumSHA1";
  static final String VERSION = "version";
  static final List<String> PATH = List.of("path", "canonical", "Canonical", "vendor", "Vendor");
  static final List<String> REVISION = List.of("revision", "Revision", VERSION, "Version");
  static final List<String> TIME =
      List.of("revisionTime", "RevisionTime", "versionTime", "VersionTime");

  final List<String> ignore;

  GovendorFiles(Path root, FileSet files, KnownRoots roots, EntryList list) {
    super(root, files, roots, list);
    ignore = List.of(list.top("ignore").split("\\s+"));
  }

  @Override
  public Policy policy() {
    return new GovendorPolicy();
  }

  @Override
  public ToolEditor editor() {
    return new GovendorEditor(this);
  }

  @Override
  public Vendoring vendoring() {
    return new GovendorVendoring(this);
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
  public List<Fault> refusals() {
    String file = ImportPaths.of(root().relativize(list().file()));
    List<Fault> faults = new ArrayList<>();
    if (!file.startsWith("vendor/")) {
      faults.add(
          new Fault(
              "",
              file,
              "{",
              "It is where govendor kept it in 2015, and govendor 1.0 wants govendor migrate"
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

  @Override
  protected String stored(int entry) {
    return revisionKey(entry).equals(VERSION) ? "" : list().get(entry, VERSION);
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
  protected boolean pinnedByHand(String name) {
    return entries(name).stream().anyMatch(entry -> stored(entry).startsWith("="));
  }

  /** Some releases of govendor wrote the project's own vendor folder here, which says nothing. */
  private String origin(int entry) {
    String origin = list().get(entry, "origin");
    return origin.equals(path(entry)) || origin.equals(importPath() + "/vendor/" + path(entry))
        ? ""
        : origin;
  }

  String revisionKey(int entry) {
    return list().has(entry, PATH.get(0)) ? REVISION.get(0) : key(entry, REVISION);
  }

  /** The spelling that an entry uses. */
  String key(int entry, List<String> spellings) {
    return spellings.stream()
        .filter(key -> !list().get(entry, key).isEmpty())
        .findFirst()
        .orElse(spellings.get(0));
  }
}
