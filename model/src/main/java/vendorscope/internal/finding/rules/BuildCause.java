package vendorscope.internal.finding.rules;

import java.util.List;
import vendorscope.internal.change.build.CgoOff;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.modules.ModuleVersion;

/** Why some code does not build, as far as its errors and the go.mod files tell. */
public sealed interface BuildCause {

  /** Whether other versions may help. */
  default boolean ofVersions() {
    return !(this instanceof InTheCode
        || this instanceof InItsFolder
        || this instanceof WithoutCgo
        || this instanceof SameCSymbol);
  }

  /**
   * Whether its cure is to be looked for only on request, because that takes many builds or brings
   * in a fork.
   */
  default boolean takesADecision() {
    return this instanceof Unknown || this instanceof TheirReplace;
  }

  /**
   * The project's go line is too low.
   *
   * @param forVendor whether it is a dependency that suffers, because vendor/ then records no go
   *     line for it
   */
  record GoLine(String needed, boolean forVendor) implements BuildCause {}

  /** A dependency's errors name modules of which the build has other versions than it asks for. */
  record OtherVersions(ModuleVersion user, List<Mismatch> mismatches) implements BuildCause {}

  /** A module that another asks for at one version, and gets at a different one. */
  record Mismatch(String module, String asked, String used) {
    public boolean raised() {
      return Versions.compare(used, asked) > 0;
    }
  }

  /**
   * A dependency's errors name a module that its own go.mod replaces, which go ignores in its
   * users.
   */
  record TheirReplace(ModuleVersion user, String module, ModuleVersion replacement)
      implements BuildCause {}

  /** A folder replaces the dependency, and no other module has a part in its errors. */
  record InItsFolder(String folder) implements BuildCause {}

  /** Several modules bring C code that defines one symbol. */
  record SameCSymbol(List<String> modules) implements BuildCause {}

  /** A dependency fails though it has all that it asks for. That leaves the Go and the platform. */
  record TooOld(ModuleVersion module) implements BuildCause {}

  /** What is undefined is in files that cgo being off leaves out of a package. */
  record WithoutCgo(GoPackage needing, List<String> importers, CgoOff off) implements BuildCause {}

  /** Upstream no longer has a version. */
  record Gone(ModuleVersion module) implements BuildCause {}

  /**
   * No cause is known. {@code suspects} are the modules that the errors name, the likeliest first.
   */
  record Unknown(List<String> suspects) implements BuildCause {}

  /** Other versions cannot help, or the project's tool has none to try. */
  record InTheCode() implements BuildCause {}
}
