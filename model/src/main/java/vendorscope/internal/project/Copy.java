package vendorscope.internal.project;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One place where a body of code lies: the project itself, or one copy of a dependency.
 *
 * @param name the module path or repository root
 * @param place where it lies in a few words, such as {@code vehicles/vendor}
 * @param managed whether it is the copy that the manifest governs, and so the one a pin moves
 * @param version the tag or short revision, where a manifest records one
 */
public record Copy(
    String name,
    Origin origin,
    @Nullable Path dir,
    String place,
    boolean managed,
    @Nullable String version) {
  public static final Copy STANDARD =
      new Copy("standard library", Origin.STANDARD, null, "GOROOT", false, null);

  private static final Comparator<Copy> BY_PLACE =
      Comparator.comparing((Copy copy) -> !copy.managed() || copy.origin() == Origin.MISSING)
          .thenComparing(copy -> copy.origin() == Origin.MISSING)
          .thenComparing(copy -> copy.dir() == null ? 0 : copy.dir().getNameCount())
          .thenComparing(Copy::key);

  /** The order in which copies are numbered: the managed one, then by how deep they lie. */
  public static final Comparator<Copy> MANAGED_FIRST = Copy::compare;

  public static Copy missing(String name, @Nullable String version) {
    return new Copy(name, Origin.MISSING, null, "missing", true, version);
  }

  private static int compare(Copy one, Copy other) {
    return one.equals(other) ? 0 : BY_PLACE.compare(one, other);
  }

  /** Identifies this copy across reloads, whatever its version. */
  public String key() {
    return name + (origin == Origin.VENDOR ? "|" + dir : "|" + place);
  }

  /** Written out, because the generated ones are slow until they have been compiled. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Copy that
        && name.equals(that.name)
        && origin == that.origin
        && Objects.equals(dir, that.dir)
        && place.equals(that.place)
        && managed == that.managed
        && Objects.equals(version, that.version);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + place.hashCode();
  }
}
