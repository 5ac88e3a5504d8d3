package vendorscope.internal.tool.gb;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.project.RepositoryRoots;
import vendorscope.internal.text.json.EntryList;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.EntryFiles;
import vendorscope.internal.tool.legacy.Policy;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.Source;
import vendorscope.internal.tool.legacy.ToolEditor;
import vendorscope.internal.tool.legacy.Vendoring;
import vendorscope.internal.tool.settings.PinRecord;

/** Reads vendor/manifest and depfile. */
final class GbFiles extends EntryFiles {
  static final String BRANCH = "branch";
  static final String DETACHED = "HEAD";
  static final Pattern DEPFILE_LINE =
      Pattern.compile("(?m)^([A-Za-z0-9]\\S*)[^\\r\\n]*?[ \\t](version|tag)=(\\S+)");

  final boolean gvt;
  private final boolean hadEntries;
  String depfile;

  GbFiles(Path root, FileSet files, KnownRoots roots, EntryList list) {
    super(root, files, roots, list);
    gvt = !GbAdapter.ownLayout(root) && !Files.isDirectory(root.resolve("vendor/src"));
    hadEntries = list.size() > 0;
    depfile = read(GbAdapter.DEPFILE).text();
  }

  @Override
  public Policy policy() {
    return new GbPolicy();
  }

  @Override
  public ToolEditor editor() {
    return new GbEditor(this);
  }

  @Override
  public Vendoring vendoring() {
    return new GbVendoring(this);
  }

  @Override
  public boolean ownGopath() {
    return !gvt;
  }

  /** What is vendored wins over the depfile, as in gb. */
  @Override
  public List<Requirement> requirements() {
    Map<String, Requirement> all = new TreeMap<>();
    DEPFILE_LINE
        .matcher(depfile)
        .results()
        .forEach(
            line ->
                all.put(
                    line.group(1),
                    Requirement.of(
                        line.group(1),
                        new Constraint(
                            Constraint.Kind.TAG,
                            (line.group(2).equals("version") ? "v" : "") + line.group(3)),
                        Source.OWN)));
    super.requirements().forEach(each -> all.put(each.name(), each));
    return List.copyOf(all.values());
  }

  @Override
  public Map<Path, String> texts() {
    // gb deletes the file with its last entry.
    String manifest =
        list().size() > 0
            ? list().text()
            : hadEntries && !gvt
                ? ""
                : hadEntries ? list().text() : read(GbAdapter.MANIFEST).text();
    return Map.of(list().file(), manifest, root().resolve(GbAdapter.DEPFILE), depfile);
  }

  @Override
  protected String path(int entry) {
    return list().get(entry, "importpath");
  }

  @Override
  protected Optional<String> statedRoot(int entry) {
    String folder = list().get(entry, "path").replaceFirst("^/?(?=.)", "/").replaceFirst("/$", "");
    String path = path(entry);
    return path.endsWith(folder) && !folder.isEmpty()
        ? Optional.of(path.substring(0, path.length() - folder.length()))
        : Optional.of(known().of(path).orElse(path));
  }

  @Override
  protected String revision(int entry) {
    return list().get(entry, "revision");
  }

  @Override
  protected Constraint constraint(int entry) {
    return stored(entry).equals(DETACHED)
        ? Constraint.ANY
        : Constraint.of(Constraint.Kind.BRANCH, stored(entry));
  }

  @Override
  protected String stored(int entry) {
    return list().get(entry, BRANCH);
  }

  /**
   * The file records an address for everything. Only one that the import path does not lead to is a
   * fork.
   */
  @Override
  protected Source source(int entry) {
    Source recorded = new Source(list().get(entry, "repository"), list().get(entry, "vcs"));
    String name = rootOf(entry);
    String path = recorded.asImportPath().orElse(null);
    if (path == null) {
      return recorded;
    }
    boolean behindVanityPath =
        recorded.address().startsWith("https://")
            && RepositoryRoots.byRule(name).isEmpty()
            && RepositoryRoots.byCustom(name).isPresent()
            && (path.startsWith("go.googlesource.com/") || path.startsWith("gopkg.in/"));
    boolean usual = path.equalsIgnoreCase(name) || behindVanityPath;
    return usual ? new Source("", recorded.vcs()) : recorded;
  }

  @Override
  protected String tag(int entry) {
    return "";
  }

  @Override
  protected boolean tree(int entry) {
    return true;
  }

  @Override
  protected boolean holds(String name, PinRecord pin) {
    return super.holds(name, pin) && pinnedByHand(name);
  }

  @Override
  protected boolean pinnedByHand(String name) {
    return entries(name).stream().anyMatch(entry -> stored(entry).equals(DETACHED));
  }
}
