package vendorscope.internal.tool.legacy;

import java.util.Collection;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Versions;

/**
 * A repository at one revision.
 *
 * @param tag a tag of that revision, if one is known
 * @param branch the branch by which it was chosen
 * @param packages those in use, from the repository's root; "" is the root
 */
public record Locked(
    String name,
    String revision,
    @Nullable String tag,
    @Nullable String branch,
    Source source,
    Set<String> packages,
    boolean testOnly) {

  public Locked {
    packages = Collections.unmodifiableSet(new TreeSet<>(packages));
  }

  /** Empty text stands for no tag or no branch. */
  public static Locked of(
      String name,
      String revision,
      String tag,
      String branch,
      Source source,
      Collection<String> packages) {
    return new Locked(
        name,
        revision,
        tag.isEmpty() ? null : tag,
        branch.isEmpty() ? null : branch,
        source,
        Set.copyOf(packages),
        false);
  }

  public Locked withPackages(Collection<String> used, boolean onlyInTests) {
    return new Locked(name, revision, tag, branch, source, Set.copyOf(used), onlyInTests);
  }

  public Locked withTag(@Nullable String known) {
    return new Locked(name, revision, known, branch, source, packages, testOnly);
  }

  /** Whether the revision is known, rather than just a name that leads to it. */
  public boolean exact() {
    return !revision.equals(tag) && !revision.equals(branch);
  }

  /** Whether both stand for the same code. */
  public boolean sameCode(Locked other) {
    return revision.equals(other.revision) && source.address().equals(other.source.address());
  }

  /** Such as "v1.2.0 (4f2a9c1)". */
  public String describe() {
    String name = tag != null ? tag : branch;
    String id = Versions.shorten(revision);
    return name == null || name.equals(revision) ? id : name + " (" + id + ")";
  }
}
