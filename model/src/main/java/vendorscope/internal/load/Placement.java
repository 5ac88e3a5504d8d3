package vendorscope.internal.load;

import java.nio.file.Path;
import vendorscope.internal.project.Copy;

/** A folder that holds a package, whether or not any build loads it. */
public record Placement(String path, Path dir, Copy copy) {}
