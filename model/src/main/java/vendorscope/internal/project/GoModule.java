package vendorscope.internal.project;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The module that provides a package, with the meanings of {@code go list}. */
public record GoModule(
    String path,
    @Nullable String version,
    @Nullable GoModule replace,
    boolean main,
    boolean indirect,
    @Nullable Path dir) {}
