package vendorscope.internal.graph;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;

/** Which dependency holds the vendor folder that a nested copy lies in. */
public final class Holders {
  private final Map<Path, Copy> byFolder = new HashMap<>();

  public Holders(Collection<GoPackage> packages) {
    for (GoPackage each : packages) {
      Path dir = each.copy().dir();
      if (dir != null && each.origin().foreign()) {
        byFolder.put(dir, each.copy());
      }
    }
  }

  /** Empty unless the copy lies inside another dependency. */
  public Optional<Copy> of(Copy copy) {
    Path dir = copy.dir();
    if (dir == null || copy.managed() || copy.origin() != Origin.VENDOR) {
      return Optional.empty();
    }
    return Stream.iterate(dir, Objects::nonNull, Path::getParent)
        .skip(copy.name().split("/").length)
        .map(byFolder::get)
        .filter(Objects::nonNull)
        .findFirst();
  }
}
