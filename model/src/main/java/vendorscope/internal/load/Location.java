package vendorscope.internal.load;

import java.nio.file.Path;
import vendorscope.internal.project.Tool;

/** A project's root folder, and the tool to read it as. */
public record Location(Path root, Tool tool) {}
