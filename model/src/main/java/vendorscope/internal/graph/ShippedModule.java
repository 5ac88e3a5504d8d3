package vendorscope.internal.graph;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoModule;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;

/**
 * One module of a {@link Shipment}, as it is built; in the older tools, a repository.
 *
 * @param name for a module that another replaces, the path of that other
 * @param version the version, tag or short revision; null for own code, a folder, or where none is
 *     recorded
 * @param packages those that are built, by id
 */
public record ShippedModule(String name, @Nullable String version, List<GoPackage> packages) {
  public ShippedModule {
    packages = List.copyOf(packages);
  }

  /** Where its code lies, under the name by which it is imported. */
  public Copy copy() {
    return packages.get(0).copy();
  }

  public boolean own() {
    return copy().origin() == Origin.LOCAL;
  }

  /** The requirement that it stands in for, if a replace line supplies it. */
  public Optional<GoModule> replaced() {
    return Optional.ofNullable(packages.get(0).module()).filter(module -> module.replace() != null);
  }

  /** Empty if it has none. */
  public Optional<String> shortVersion() {
    return Optional.ofNullable(version);
  }

  /** Such as "golang.org/x/net v0.7.0". */
  public String describe() {
    return version == null ? name : name + " " + version;
  }
}
