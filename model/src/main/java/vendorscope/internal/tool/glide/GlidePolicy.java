package vendorscope.internal.tool.glide;

import java.util.List;
import vendorscope.internal.project.Tool;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Policy;

/** glide's rules. */
final class GlidePolicy implements Policy {

  @Override
  public boolean derivesLock() {
    return true;
  }

  @Override
  public boolean listsDirect() {
    return true;
  }

  @Override
  public List<Tool> obeys() {
    return List.of(Tool.GLIDE, Tool.GODEP, Tool.GPM, Tool.GB, Tool.GOM);
  }

  @Override
  public boolean hasRanges() {
    return true;
  }

  @Override
  public Constraint parse(String text) {
    return Constraint.of(Constraint.Kind.GLIDE, text);
  }

  /** A commit id would be a pin, so it leaves the constraint as it is. */
  @Override
  public Constraint admitting(Locked chosen, Constraint old) {
    String tag = chosen.tag();
    if (chosen.branch() != null || tag == null) {
      return chosen.branch() == null ? old : parse(chosen.branch());
    }
    return parse(
        Versions.semantic(tag) && !Versions.semantic(old.text())
            ? "^" + tag.replaceFirst("^v", "")
            : tag);
  }
}
