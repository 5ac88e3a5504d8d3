package vendorscope.internal.tool.godep;

import java.nio.file.Path;
import java.util.regex.Pattern;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.text.json.EntryList;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.EntryFiles;
import vendorscope.internal.tool.legacy.Policy;
import vendorscope.internal.tool.legacy.Source;
import vendorscope.internal.tool.legacy.ToolEditor;
import vendorscope.internal.tool.legacy.Vendoring;

/** Reads Godeps.json. */
final class GodepFiles extends EntryFiles {
  private static final Pattern PAST_A_TAG = Pattern.compile(".*-\\d+(-g?[0-9a-f]+)?|\\d+|'.*");

  GodepFiles(Path root, FileSet files, KnownRoots roots, EntryList list) {
    super(root, files, roots, list);
  }

  @Override
  public Policy policy() {
    return new GodepPolicy();
  }

  @Override
  public ToolEditor editor() {
    return new GodepEditor(this);
  }

  @Override
  public Vendoring vendoring() {
    return new GodepVendoring(this);
  }

  @Override
  public String importPath() {
    return list().top("ImportPath");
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
  protected String stored(int entry) {
    return "";
  }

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
}
