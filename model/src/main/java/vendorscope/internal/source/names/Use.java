package vendorscope.internal.source.names;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.GoPackage;

/**
 * A place where a file names something.
 *
 * @param target the package that declares it; null for a field or method of any value
 * @param column the index in its line at which the name starts, after any qualifier and dot
 */
public record Use(@Nullable GoPackage target, String name, Path file, int line, int column) {}
