package vendorscope.internal.tool.godep;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.text.json.EntryList;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.EntryLedger;
import vendorscope.internal.tool.legacy.FileKinds;
import vendorscope.internal.tool.legacy.Habits;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Provenance;
import vendorscope.internal.tool.legacy.Source;

/** Godeps.json. It has no constraints, so a pin is the revision and its record. */
final class GodepLedger extends EntryLedger {
  private static final String WORKSPACE = "Godeps/_workspace/src";
  private static final Pattern PAST_A_TAG = Pattern.compile(".*-\\d+(-g?[0-9a-f]+)?|\\d+|'.*");

  GodepLedger(Path root, FileSet files, KnownRoots roots, EntryList list) {
    super(root, files, roots, list);
  }

  @Override
  public Habits habits() {
    return Habits.listing(true, false);
  }

  @Override
  public String importPath() {
    return list().top("ImportPath");
  }

  @Override
  public boolean takes(Source fork) {
    return false;
  }

  @Override
  public Constraint admitting(Locked chosen, Constraint old) {
    return Constraint.ANY;
  }

  /** With the workspace deleted, the project's rewritten imports still tell where it belongs. */
  @Override
  public Path vendorFolder() {
    boolean workspace =
        Files.isDirectory(root().resolve("Godeps/_workspace"))
            || (!Files.isDirectory(root().resolve("vendor"))
                && GoFiles.anyImport(root(), path -> path.contains("/" + WORKSPACE + "/")));
    return root().resolve(workspace ? WORKSPACE : "vendor");
  }

  @Override
  public boolean vendors() {
    return !GodepFormat.oldest(root());
  }

  @Override
  public boolean cleansImports() {
    return true;
  }

  /** Older releases also copied tests and subfolders; what is there already stays. */
  @Override
  public Predicate<String> vendored(Locked locked, Path code) {
    Path folder = vendorFolder().resolve(locked.name());
    return file ->
        (locked.packages().contains(ImportPaths.parent(file)) && !FileKinds.test(file))
            || FileKinds.legalFor(file, locked.packages())
            || (list().top("GodepVersion").isEmpty()
                && Files.exists(folder.resolve(file))
                && locked.packages().stream().anyMatch(each -> ImportPaths.within(file, each)))
            || (locked.packages().contains(ImportPaths.parent(file))
                && Files.exists(folder.resolve(file)));
  }

  @Override
  protected String path(int entry) {
    return list().get(entry, "ImportPath");
  }

  @Override
  protected String revision(int entry) {
    return list().get(entry, "Rev");
  }

  @Override
  protected Constraint constraint(int entry) {
    return Constraint.ANY;
  }

  @Override
  protected void constrain(int entry, Constraint constraint) {}

  @Override
  protected String stored(int entry) {
    return "";
  }

  @Override
  protected void restore(int entry, String stored) {}

  @Override
  protected Source source(int entry) {
    return Source.OWN;
  }

  @Override
  protected String tag(int entry) {
    String comment = list().get(entry, "Comment");
    return PAST_A_TAG.matcher(comment).matches() || comment.contains(" ") ? "" : comment;
  }

  @Override
  protected boolean tree(int entry) {
    return false;
  }

  @Override
  protected void move(int entry, Locked locked, Provenance provenance) {
    list().put(entry, "Rev", locked.revision());
    list().put(entry, "Comment", requireNonNullElse(locked.tag(), provenance.description()));
  }

  @Override
  protected Map<String, Object> newEntry(String path, Locked locked, int sibling) {
    return Map.of(
        "ImportPath",
        path,
        "Comment",
        sibling < 0 ? "" : list().get(sibling, "Comment"),
        "Rev",
        locked.revision());
  }

  @Override
  protected void writePin(Locked at) {}
}
