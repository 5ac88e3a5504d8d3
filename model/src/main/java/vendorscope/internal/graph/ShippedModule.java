package vendorscope.internal.graph;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoModule;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Versions;

/**
 * One module of a {@link Shipment}, as it is built; in the older tools, a repository.
 *
 * @param name for a module that another replaces, the path of that other
 * @param version the version or tag; null for own code, a folder, or where none is recorded
 * @param revision the commit, where one of the older tools locks it
 * @param packages those that are built, by id
 */
public record ShippedModule(
    String name, @Nullable String version, @Nullable String revision, List<GoPackage> packages) {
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

  /** The shortest text that says which code it is: the version, else the short revision. */
  public Optional<String> shortVersion() {
    return Optional.ofNullable(version)
        .or(() -> Optional.ofNullable(revision).map(Versions::shorten));
  }

  /** Such as "golang.org/x/net v0.7.0". */
  public String describe() {
    return name + shortVersion().map(each -> " " + each).orElse("");
  }
}
