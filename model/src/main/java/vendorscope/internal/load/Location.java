package vendorscope.internal.load;

import java.nio.file.Path;

/** A project's root folder, and the tool to read it as. */
public record Location(Path root, String tool) {}
