package vendorscope.internal.tool.legacy;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What some locks record about a revision besides its id.
 *
 * @param url the repository's own address, never a mirror's
 * @param description the nearest tag, as {@code git describe} gives it; or ""
 */
public record Provenance(
    String url, String vcs, String defaultBranch, @Nullable Instant time, String description) {}
