package vendorscope.internal.upstream;

import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Versions;

/** A version that can be chosen: a module version, a tag or a branch. */
public record Release(
    String name, boolean branch, @Nullable String revision, @Nullable Instant date) {

  /** The highest version first, then other tags, then branches. */
  static final Comparator<Release> NEWEST_FIRST =
      Comparator.comparing(Release::branch)
          .thenComparing(Release::name, (a, b) -> Versions.compare(b, a))
          .thenComparing(Release::name);
}
