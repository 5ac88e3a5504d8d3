package vendorscope.internal.upstream;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.Toolchain;
import vendorscope.internal.project.Versions;

/**
 * A go command that can be started.
 *
 * @param version its release, such as 1.26.8
 * @param root the GOROOT to run it with; null to leave the user's as it is
 * @param shim whether it is a script or a version manager, which may choose a Go by the folder that
 *     it starts in
 */
record GoProgram(Path file, String version, @Nullable Path root, boolean shim) {
  static GoProgram of(Toolchain toolchain) {
    return new GoProgram(toolchain.program(), toolchain.version(), toolchain.root(), false);
  }

  boolean supports(String goLine) {
    return Versions.compareGo(version, goLine) >= 0;
  }
}
