package vendorscope.internal.change.modules;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.change.Planner;
import vendorscope.internal.change.vendor.HandEdits;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.save.Backup;
import vendorscope.internal.save.Fingerprints;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.text.ConflictedText;
import vendorscope.internal.text.ConflictedText.Side;
import vendorscope.internal.tool.legacy.FileKinds;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.VendorList;

/**
 * Finds hand edits in a vendor folder by comparing it with the versions that its modules.txt names.
 * What go.mod and the imports say now is no guide, as they may have changed since it was filled.
 */
final class VendoredOriginals {
  private final SavePlan plan;
  private final StagedGo go;
  private final Path root;
  private final VendorList list;
  private final boolean merging;
  private final FileTime lastSave;
  private final Map<ModuleVersion, Optional<Path>> fetched = new HashMap<>();

  /** {@code root} is the folder that holds vendor/. */
  VendoredOriginals(Planner.Context context, StagedGo go, Path root, VendorList list) {
    plan = context.plan();
    lastSave = Backup.lastSave(context.project(), context.environment());
    this.go = go;
    this.root = root;
    this.list = list;
    merging = plan.files().get(root.resolve(VendorList.PATH)).halfRead();
  }

  /**
   * Adds a question if replacing a module's files would lose anything. Files are named from
   * vendor/.
   *
   * @param deletions whether a file that was deleted counts as an edit
   */
  void ask(String module, Map<String, Path> current, Map<String, Path> wanted, boolean deletions)
      throws IOException {
    List<String> edited = new ArrayList<>();
    boolean unsure = false;
    for (Map.Entry<String, Path> file : current.entrySet()) {
      String name = file.getKey();
      String print = Fingerprints.of(file.getValue());
      if (Fingerprints.match(wanted.get(name), print)
          || FileKinds.litter(name)
          || asVendored(name, print)
          || behindFolder(name, file.getValue())
          || (merging && mergedByGit(name, file.getValue()))) {
        continue;
      }
      if (originalIsKnown(name)) {
        edited.add(plan.project().display(file.getValue()));
      } else {
        unsure = true;
      }
    }
    if (unsure) {
      HandEdits.askWithoutOriginal(plan, module);
    }
    HandEdits.ask(plan, module, edited, deletions ? deleted(current, wanted) : List.of());
  }

  private boolean asVendored(String name, String print) throws IOException {
    for (VendorList.Entry entry : entriesAbove(name)) {
      if (Fingerprints.match(original(entry, name).orElse(null), print)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a file was vendored from a folder, has not been touched since, and has been edited or
   * deleted there. A folder keeps no old versions, so only the times of the files can tell.
   */
  private boolean behindFolder(String name, Path file) throws IOException {
    for (VendorList.Entry entry : entriesAbove(name)) {
      if (!supplier(entry).versioned() && code(entry).filter(Files::isDirectory).isPresent()) {
        Path source =
            FileTrees.upwards(original(entry, name).orElseThrow().normalize())
                .filter(Files::exists)
                .findFirst()
                .orElseThrow();
        FileTime vendored = Files.getLastModifiedTime(file, LinkOption.NOFOLLOW_LINKS);
        boolean untouched =
            vendored.compareTo(lastSave) <= 0
                || vendored.compareTo(Files.getLastModifiedTime(root.resolve(VendorList.PATH)))
                    <= 0;
        return untouched && vendored.compareTo(Files.getLastModifiedTime(source)) <= 0;
      }
    }
    return false;
  }

  /** Whether git has merged a file from two vendored versions: it has no line that neither has. */
  private boolean mergedByGit(String name, Path file) throws IOException {
    Set<Path> originals = new HashSet<>();
    for (VendorList.Entry entry : entriesAbove(name)) {
      original(entry, name).ifPresent(originals::add);
    }
    if (originals.size() < 2) {
      return false;
    }
    Set<String> known = new HashSet<>();
    originals.forEach(original -> TextFile.read(original).text().lines().forEach(known::add));
    ConflictedText sides = new ConflictedText(TextFile.read(file).text());
    return (sides.of(Side.OURS) + sides.of(Side.THEIRS)).lines().allMatch(known::contains);
  }

  /** A replacement folder does not count: it may be that which has changed. */
  private boolean originalIsKnown(String name) throws IOException {
    List<VendorList.Entry> entries = entriesAbove(name);
    for (VendorList.Entry entry : entries) {
      if (!supplier(entry).versioned() || code(entry).isEmpty()) {
        return false;
      }
    }
    return !entries.isEmpty();
  }

  /** The Go files that would come back into packages which are otherwise there. */
  private List<String> deleted(Map<String, Path> current, Map<String, Path> wanted)
      throws IOException {
    List<String> deleted = new ArrayList<>();
    for (String name : HandEdits.lacking(current, wanted)) {
      Optional<VendorList.Entry> entry = list.providerOf(ImportPaths.parent(name));
      if (entry.isPresent() && supplier(entry.get()).versioned()) {
        Optional<Path> original = original(entry.get(), name).filter(Files::isRegularFile);
        if (original.isPresent() && !GoFiles.needsAny(original.get(), List.of())) {
          deleted.add(name);
        }
      }
    }
    return deleted;
  }

  /** The vendored modules that a file may have come from. One may lie below another's path. */
  private List<VendorList.Entry> entriesAbove(String name) {
    return list.entries().stream()
        .filter(entry -> !entry.packages().isEmpty())
        .filter(entry -> ImportPaths.within(name, entry.module().path()))
        .toList();
  }

  private Optional<Path> original(VendorList.Entry entry, String name) throws IOException {
    return code(entry).map(dir -> dir.resolve(ImportPaths.below(name, entry.module().path())));
  }

  private Optional<Path> code(VendorList.Entry entry) throws IOException {
    ModuleVersion supplier = supplier(entry);
    if (!supplier.versioned()) {
      return Optional.of(PathText.place(root, supplier.path()));
    }
    Optional<Path> code = fetched.get(supplier);
    if (code == null) {
      code = fetch(supplier);
      fetched.put(supplier, code);
    }
    return code;
  }

  private Optional<Path> fetch(ModuleVersion version) throws IOException {
    try {
      if (go.cache().code(version).isEmpty()) {
        go.upstream().download(version);
      }
      return go.cache().code(version);
    } catch (ChangeException e) {
      // The question then says that the original is not available.
      return Optional.empty();
    }
  }

  private static ModuleVersion supplier(VendorList.Entry entry) {
    return requireNonNullElse(entry.replacement(), entry.module());
  }
}
