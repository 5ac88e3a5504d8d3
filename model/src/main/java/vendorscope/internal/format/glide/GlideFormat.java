package vendorscope.internal.format.glide;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import vendorscope.internal.format.LegacyFormat;
import vendorscope.internal.format.pins.PinRecord;
import vendorscope.internal.machine.KnownTags;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;

/** Reads a glide project's dependencies. */
public final class GlideFormat implements LegacyFormat {
  public static final String TOOL = "glide";

  @Override
  public String tool() {
    return TOOL;
  }

  @Override
  public boolean detects(Path dir) {
    return Files.isRegularFile(dir.resolve(GlideManifest.NAME));
  }

  @Override
  public Declared read(Path root, FileSet files, KnownTags tags) {
    GlideFiles glide = GlideFiles.read(root, files);
    Set<String> names = new TreeSet<>(glide.lock().names());
    glide.manifest().entries().forEach(entry -> names.add(entry.name()));
    List<String> notices = new ArrayList<>();
    for (String name : List.copyOf(names)) {
      if (!ImportPaths.wellFormed(name)) {
        names.remove(name);
        notices.add(
            "glide's files name \"" + name + "\", which is not an import path. It is left out.");
      }
    }
    if (!files.get(root.resolve(GlideLock.NAME)).exists()) {
      notices.add("There is no glide.lock, so the revisions in use are unknown.");
    } else if (!current(glide)) {
      notices.add("glide.lock may be out of date: its hash is not that of glide.yaml.");
    }
    return new Declared(
        glide.manifest().importPath(),
        names.stream().map(name -> dependency(glide, name, tags)).toList(),
        notices);
  }

  private static boolean current(GlideFiles glide) {
    return glide.lock().hash().equals(glide.manifest().hash());
  }

  private static Dependency dependency(GlideFiles glide, String name, KnownTags tags) {
    Optional<String> constraint = glide.manifest().constraint(name);
    Optional<String> revision = glide.lock().revision(name);
    Optional<PinRecord> remembered = glide.pinRecord(name);
    Optional<Dependency.Pin> pin =
        remembered
            .map(found -> new Dependency.Pin(found.reason(), found.constraint()))
            .or(
                () ->
                    constraint
                        .filter(Versions::commit)
                        .map(commit -> new Dependency.Pin(null, null)));
    Optional<String> version =
        remembered
            .filter(found -> found.revision().equals(revision.orElse(found.revision())))
            .map(PinRecord::version)
            .or(() -> revision.flatMap(locked -> tags.tagOf(name, locked)))
            .or(
                () ->
                    constraint.filter(
                        text -> current(glide) && text.contains(".") && Versions.semantic(text)));
    boolean direct =
        !glide.manifest().entries(name).isEmpty()
            && !remembered.map(PinRecord::added).orElse(false);
    String source =
        glide
            .entry(name)
            .map(GlideEntry::repo)
            .filter(repo -> !repo.isEmpty())
            .map(Words::withoutCredentials)
            .orElse(null);
    return new Dependency(
        name,
        constraint.orElse(null),
        version.orElse(null),
        revision.orElse(null),
        direct,
        pin.orElse(null),
        source);
  }
}
