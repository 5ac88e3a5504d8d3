package vendorscope.internal.upstream;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One commit, with the first line of its message. */
public record CommitLine(String revision, @Nullable Instant date, String subject) {}
