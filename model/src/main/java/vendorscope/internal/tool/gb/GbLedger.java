package vendorscope.internal.tool.gb;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.project.RepositoryRoots;
import vendorscope.internal.project.Words;
import vendorscope.internal.text.Lines;
import vendorscope.internal.text.json.EntryList;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.EntryLedger;
import vendorscope.internal.tool.legacy.FileKinds;
import vendorscope.internal.tool.legacy.Habits;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Provenance;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.Source;
import vendorscope.internal.tool.pins.PinRecord;

/**
 * vendor/manifest and depfile. A pin is the revision with {@code "branch": "HEAD"}, which gb will
 * not update.
 */
final class GbLedger extends EntryLedger {
  private static final String BRANCH = "branch";
  private static final String DETACHED = "HEAD";
  private static final Pattern DEPFILE_LINE =
      Pattern.compile("(?m)^([A-Za-z0-9]\\S*)[^\\r\\n]*?[ \\t](version|tag)=(\\S+)");

  private final boolean gvt;
  private final boolean hadEntries;
  private String depfile;

  GbLedger(Path root, FileSet files, KnownRoots roots, EntryList list) {
    super(root, files, roots, list);
    gvt = !GbFormat.ownLayout(root) && !Files.isDirectory(root.resolve("vendor/src"));
    hadEntries = list.size() > 0;
    depfile = read(GbFormat.DEPFILE).text();
  }

  @Override
  public Habits habits() {
    return Habits.listing(true, !gvt);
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
  public Constraint admitting(Locked chosen, Constraint old) {
    return chosen.branch() == null ? old : new Constraint(Constraint.Kind.BRANCH, chosen.branch());
  }

  @Override
  public Path vendorFolder() {
    return root().resolve(gvt ? "vendor" : "vendor/src");
  }

  @Override
  public Predicate<String> vendored(Locked locked, Path code) {
    List<Integer> entries = entries(locked);
    return file ->
        !FileKinds.hidden(file)
            && !Files.isSymbolicLink(code.resolve(file))
            && entries.stream()
                .anyMatch(
                    entry -> copies(entry, ImportPaths.below(path(entry), locked.name()), file));
  }

  /** gvt's {@code vcs} came with its habit of copying only source files. */
  private boolean copies(int entry, String folder, String file) {
    if (!ImportPaths.within(file, folder)) {
      return gvt && FileKinds.legalFor(file, Set.of(folder));
    }
    String rest = ImportPaths.below(file, folder);
    boolean data = FileKinds.below(rest, "_?testdata");
    if (list().get(entry, "notests").equals("true") && (data || FileKinds.test(file))) {
      return false;
    }
    return !gvt
        || !list().has(entry, "vcs")
        || list().get(entry, "allfiles").equals("true")
        || data
        || ((FileKinds.source(file) || FileKinds.legal(file)) && !FileKinds.below(rest, "_.*"));
  }

  @Override
  public Map<Path, String> texts() {
    // gb deletes the file with its last entry.
    String manifest =
        list().size() > 0
            ? list().text()
            : hadEntries && !gvt ? "" : hadEntries ? list().text() : read(GbFormat.MANIFEST).text();
    return Map.of(list().file(), manifest, root().resolve(GbFormat.DEPFILE), depfile);
  }

  @Override
  protected void erase(String name) {
    super.erase(name);
    DEPFILE_LINE
        .matcher(depfile)
        .results()
        .filter(line -> line.group(1).equals(name))
        .findFirst()
        .ifPresent(line -> depfile = Lines.remove(depfile, line.start(), line.start()));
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
  protected void constrain(int entry, Constraint constraint) {
    if (constraint.kind() == Constraint.Kind.BRANCH) {
      restore(entry, constraint.text());
    } else if (stored(entry).equals(DETACHED)) {
      restore(entry, list().get(entry, "vcs").equals("hg") ? "default" : "master");
    }
  }

  @Override
  protected String stored(int entry) {
    return list().get(entry, BRANCH);
  }

  @Override
  protected void restore(int entry, String stored) {
    list().put(entry, BRANCH, stored);
  }

  /**
   * The file records an address for everything. Only one that the import path does not lead to is a
   * fork.
   */
  @Override
  protected Source source(int entry) {
    Source recorded = new Source(list().get(entry, "repository"), list().get(entry, "vcs"));
    String name = rootOf(entry);
    boolean usual =
        recorded
            .asImportPath()
            .filter(
                path ->
                    path.equalsIgnoreCase(name)
                        || (recorded.address().startsWith("https://")
                            && RepositoryRoots.byRule(name).isEmpty()
                            && RepositoryRoots.byCustom(name).isPresent()
                            && (path.startsWith("go.googlesource.com/")
                                || path.startsWith("gopkg.in/"))))
            .isPresent();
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
  protected void move(int entry, Locked locked, Provenance provenance) {
    list().put(entry, "revision", locked.revision());
    if (list().get(entry, "repository").isEmpty()) {
      list().put(entry, "repository", Words.withoutCredentials(provenance.url()));
      list().put(entry, "vcs", gvt ? provenance.vcs() : "");
    }
    if (pinFile()
        .pin(locked.name())
        .filter(pin -> pin.revision().equals(locked.revision()))
        .isPresent()) {
      restore(entry, DETACHED);
    } else if (stored(entry).isEmpty()) {
      restore(entry, requireNonNullElse(locked.branch(), provenance.defaultBranch()));
    }
  }

  @Override
  protected Map<String, Object> newEntry(String path, Locked locked, int sibling) {
    String folder = ImportPaths.below(path, locked.name());
    Map<String, Object> values =
        new HashMap<>(
            Map.of(
                "importpath",
                path,
                "revision",
                locked.revision(),
                "path",
                folder.isEmpty() ? "" : "/" + folder,
                "notests",
                gvt ? true : ""));
    if (sibling >= 0) {
      Stream.of("repository", "vcs", BRANCH)
          .forEach(key -> values.put(key, list().get(sibling, key)));
    }
    return values;
  }

  @Override
  protected boolean holds(String name, PinRecord pin) {
    return super.holds(name, pin) && pinnedByHand(name);
  }

  @Override
  protected boolean pinnedByHand(String name) {
    return entries(name).stream().anyMatch(entry -> stored(entry).equals(DETACHED));
  }

  @Override
  protected void writePin(Locked at) {
    entries(at.name()).forEach(entry -> restore(entry, DETACHED));
  }
}
