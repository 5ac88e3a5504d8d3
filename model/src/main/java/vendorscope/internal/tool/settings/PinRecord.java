package vendorscope.internal.tool.settings;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What is remembered about one pin.
 *
 * @param version the tag that was pinned, if it was one
 * @param constraint what the manifest asked for before
 * @param added whether the pin had to add the manifest's entry
 * @param written the constraint's source text in each of the manifest's entries, empty where an
 *     entry had none, so that unpinning restores quotes and aliases too
 */
public record PinRecord(
    String revision,
    @Nullable String version,
    @Nullable String reason,
    @Nullable String constraint,
    boolean added,
    List<Optional<String>> written) {

  /** The same memory of the manifest, for a pin that moves. */
  public PinRecord moved(
      String newRevision, @Nullable String newVersion, @Nullable String newReason) {
    return new PinRecord(newRevision, newVersion, newReason, constraint, added, written);
  }
}
