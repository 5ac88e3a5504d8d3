package vendorscope.internal.tool.dep;

import java.util.List;
import vendorscope.internal.project.Tool;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Policy;

/** dep's rules. */
final class DepPolicy implements Policy {

  @Override
  public Conflicts conflicts() {
    return Conflicts.BACKTRACK;
  }

  @Override
  public boolean derivesLock() {
    return true;
  }

  @Override
  public boolean constrainsOnlyImports() {
    return true;
  }

  @Override
  public boolean prefersReleases() {
    return true;
  }

  @Override
  public boolean readsIgnoredFiles() {
    return true;
  }

  @Override
  public boolean allowsPlainHttp() {
    return true;
  }

  @Override
  public List<Tool> obeys() {
    return List.of(Tool.DEP);
  }

  @Override
  public boolean hasRanges() {
    return true;
  }

  @Override
  public Constraint parse(String text) {
    return Constraint.of(
        Versions.commit(text) ? Constraint.Kind.REVISION : Constraint.Kind.DEP, text);
  }

  @Override
  public Constraint admitting(Locked chosen, Constraint old) {
    if (chosen.branch() != null) {
      return new Constraint(Constraint.Kind.BRANCH, chosen.branch());
    }
    String tag = chosen.tag();
    return tag == null
        ? new Constraint(Constraint.Kind.REVISION, chosen.revision())
        : new Constraint(
            Constraint.Kind.DEP,
            Versions.semantic(tag)
                ? (old.text().startsWith("=") ? "=" : "") + tag.replaceFirst("^v", "")
                : tag);
  }
}
