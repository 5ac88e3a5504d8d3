package vendorscope.internal.format.glide;

import java.nio.file.Path;
import java.util.Optional;
import vendorscope.internal.format.pins.PinFile;
import vendorscope.internal.format.pins.PinRecord;
import vendorscope.internal.project.FileSet;

/** The manifest, lock and pin records of one glide project, read together. */
public record GlideFiles(GlideManifest manifest, GlideLock lock, PinFile pins) {

  public static GlideFiles read(Path root, FileSet files) {
    Path lockFile = root.resolve(GlideLock.NAME);
    Path manifestFile = root.resolve(GlideManifest.NAME);
    Path pinFile = root.resolve(PinFile.NAME);
    GlideLock lock = new GlideLock(lockFile, files.get(lockFile).text());
    return new GlideFiles(
        new GlideManifest(manifestFile, files.get(manifestFile).text(), lock.names()),
        lock,
        new PinFile(pinFile, files.get(pinFile).text()));
  }

  /** The record of a pin, unless the manifest has been changed away from it by hand. */
  public Optional<PinRecord> pinRecord(String name) {
    return pins.pin(name)
        .filter(pin -> manifest.constraint(name).equals(Optional.of(pin.revision())));
  }

  /** The entry that says where a repository's code comes from. The manifest has the last word. */
  public Optional<GlideEntry> entry(String name) {
    Optional<GlideEntry> asked = manifest.entries(name).stream().findFirst();
    return asked
        .filter(entry -> !entry.repo().isEmpty())
        .or(() -> lock.entry(name))
        .or(() -> asked);
  }
}
