package vendorscope.internal.change;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.ImportPaths;

/** The rules by which one copy of a library is chosen. */
public enum KeepRule {
  /** The locked copy, else the one with the shortest path. */
  USUAL,
  LOCKED,
  /** The nested copy that the manifest names as its origin. */
  ORIGIN,
  SHORTEST,
  LONGEST;

  /**
   * Chooses.
   *
   * @param origin the manifest's source for the library, or ""
   */
  public Optional<Copy> among(List<Copy> copies, String origin) {
    Comparator<Copy> byLength =
        Comparator.comparingInt((Copy copy) -> requireNonNull(copy.dir()).getNameCount())
            .thenComparingInt(copy -> String.valueOf(copy.dir()).length())
            .thenComparing(Copy::key);
    return switch (this) {
      case USUAL -> LOCKED.among(copies, origin).or(() -> SHORTEST.among(copies, origin));
      case LOCKED -> copies.stream().filter(Copy::managed).findFirst();
      case ORIGIN ->
          copies.stream()
              .filter(
                  copy ->
                      ImportPaths.wellFormed(origin) && requireNonNull(copy.dir()).endsWith(origin))
              .findFirst();
      case SHORTEST -> copies.stream().min(byLength);
      case LONGEST -> copies.stream().max(byLength);
    };
  }
}
