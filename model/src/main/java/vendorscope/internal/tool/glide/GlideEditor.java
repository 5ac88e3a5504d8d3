package vendorscope.internal.tool.glide;

import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Provenance;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.ToolEditor;
import vendorscope.internal.tool.settings.PinRecord;

/** Edits glide.yaml and glide.lock. A pin is the full revision in both, and a new hash. */
final class GlideEditor extends ToolEditor {
  private final GlideFiles files;

  GlideEditor(GlideFiles files) {
    super(files);
    this.files = files;
  }

  @Override
  public void ask(Requirement requirement) {
    files.edited = true;
    GlideEntry entry =
        new GlideEntry(
            requirement.name(),
            requirement.constraint().text(),
            requirement.source().address(),
            requirement.source().vcs(),
            subpackages(requirement.packages()),
            List.of(),
            List.of(),
            requirement.testOnly() ? GlideManifest.TEST_IMPORT : GlideManifest.IMPORT,
            List.of());
    files.manifest = ManifestEdits.ask(files.manifest, entry);
  }

  @Override
  public void list(String name, String folder) {
    files.edited = true;
    files.manifest = ManifestEdits.list(files.manifest, name, folder);
  }

  @Override
  public void lock(Locked locked, @Nullable Provenance provenance) {
    files.edited = true;
    files.hasLock = true;
    Optional<GlideEntry> known =
        Stream.concat(
                files.manifest.entries(locked.name()).stream(),
                files.lock.entry(locked.name()).stream())
            .findFirst();
    files.lock =
        files.lock.with(
            new GlideEntry(
                locked.name(),
                locked.revision(),
                locked.source().address(),
                locked.source().vcs(),
                subpackages(locked.packages()),
                known.map(GlideEntry::arch).orElse(List.of()),
                known.map(GlideEntry::os).orElse(List.of()),
                locked.testOnly() ? files.lock.testList() : GlideLock.IMPORTS,
                List.of()),
            OffsetDateTime.now(ZoneOffset.UTC));
  }

  @Override
  protected void erase(String name) {
    files.edited = true;
    files.manifest = ManifestEdits.remove(files.manifest, name);
  }

  @Override
  public void unlock(String name) {
    files.lock = files.lock.without(name, OffsetDateTime.now(ZoneOffset.UTC));
  }

  @Override
  public void solved(Set<String> imports) {
    files.edited = true;
    files.hasLock = true;
    files.lock = files.lock.started(OffsetDateTime.now(ZoneOffset.UTC));
  }

  @Override
  protected PinRecord remember(String name) {
    return ManifestEdits.remember(files.manifest, name);
  }

  @Override
  protected void writePin(Locked at) {
    files.edited = true;
    boolean testList =
        at.testOnly() && files.manifest.document().root().field(GlideManifest.TEST_IMPORT) != null;
    files.manifest =
        ManifestEdits.ask(
            files.manifest,
            new GlideEntry(
                at.name(),
                at.revision(),
                at.source().address(),
                at.source().vcs(),
                List.of(),
                List.of(),
                List.of(),
                testList ? GlideManifest.TEST_IMPORT : GlideManifest.IMPORT,
                List.of()));
  }

  @Override
  protected void erasePin(String name, @Nullable PinRecord pin) {
    files.edited = true;
    files.manifest = ManifestEdits.unpin(files.manifest, name, pin);
  }

  private static List<String> subpackages(Set<String> packages) {
    return packages.stream().filter(each -> !each.isEmpty()).sorted().toList();
  }
}
