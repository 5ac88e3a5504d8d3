package vendorscope.internal.change.build;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.BuildContext;
import vendorscope.internal.source.SourceFolder;

/** A build in which cgo is off, so that go leaves out the files that use it. */
public record CgoOff(GoSettings settings, Target target) {
  /** Empty if cgo is on. */
  public static Optional<CgoOff> in(GoSettings settings, Target target) {
    return target.everyPlatform() || settings.cgo(target)
        ? Optional.empty()
        : Optional.of(new CgoOff(settings, target));
  }

  /** Whether a folder has code that would be built with cgo, and is not without. */
  public boolean leavesOut(Path dir) {
    SourceFolder with = SourceFolder.scan(dir, BuildContext.assumed(target));
    return !with.cgoFiles().isEmpty() || !goFilesOf(dir).containsAll(with.goFiles());
  }

  /** Whether that is all of its code. */
  public boolean leavesNothingOf(Path dir) {
    return goFilesOf(dir).isEmpty() && leavesOut(dir);
  }

  private List<String> goFilesOf(Path dir) {
    return SourceFolder.scan(
            dir,
            new BuildContext(
                target, false, BuildContext.ASSUMED_MINOR, setting -> Optional.empty()))
        .goFiles();
  }

  /**
   * Whether it is off only because this computer has no C compiler, which is no verdict on the
   * code.
   */
  public boolean forWantOfCompiler() {
    return settings.absentCompiler(target).isPresent();
  }

  /** Sentences that say that a package needs cgo, why that is off, and what imports the package. */
  public String describe(String path, List<String> importers) {
    String why =
        byChoice()
            ? "CGO_ENABLED is 0"
            : settings
                .absentCompiler(target)
                .map(name -> name + " is not on PATH")
                .orElse("the build is for another platform, " + target.platform());
    return path
        + " needs cgo, which is off because "
        + why
        + "."
        + (importers.isEmpty() ? "" : " It is imported by " + Words.some(importers) + ".");
  }

  /** How to turn it on, as the start of a sentence. */
  public String cure() {
    if (byChoice()) {
      return "Build with CGO_ENABLED=1";
    }
    return forWantOfCompiler()
        ? "Install a C compiler"
        : "Set CGO_ENABLED=1, and CC to a C compiler for that platform";
  }

  private boolean byChoice() {
    return settings.get("CGO_ENABLED").equals(Optional.of("0"));
  }
}
