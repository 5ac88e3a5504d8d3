package vendorscope.internal.graph;

import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import vendorscope.internal.project.ImportPaths;

/** Who publishes a dependency, as far as its path tells. */
public final class Owners {
  private static final String GITHUB = "github.com";

  private final Set<String> singleOwnerHosts;

  /** A host with a library directly below it, as k8s.io has, is one owner. Any other has many. */
  public Owners(Collection<String> names) {
    singleOwnerHosts =
        names.stream()
            .map(ImportPaths::withoutMajor)
            .filter(name -> ImportPaths.first(name, 2).equals(name))
            .map(name -> ImportPaths.first(name, 1))
            .filter(host -> !host.equals(GITHUB))
            .collect(Collectors.toSet());
  }

  public String of(String name) {
    String host = ImportPaths.first(name, 1);
    if (singleOwnerHosts.contains(host)) {
      return host;
    }
    String owner = ImportPaths.first(name, 2);
    return owner.startsWith(GITHUB + "/") ? ImportPaths.last(owner) : owner;
  }
}
