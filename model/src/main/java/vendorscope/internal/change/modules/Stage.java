package vendorscope.internal.change.modules;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.Versions;
import vendorscope.internal.text.Lines;
import vendorscope.internal.tool.modules.BuildList;
import vendorscope.internal.tool.modules.GoSum;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleCache;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Workspace;

/**
 * The go.mod, go.work and sum files of a repository as a change has them so far. Immutable; a new
 * one is the state on disk, with any {@link Repairs}. Those count as edits, as go has to be shown
 * them and they have to be saved.
 */
final class Stage {
  private final FileSet disk;
  private final Map<Path, String> repaired;
  private final SortedMap<Path, String> edits;
  private final List<LocalCopy> copies;

  /** Shared by all the stages of a change, which asks for the same few again and again. */
  private final Map<List<Object>, BuildList> buildLists;

  Stage(FileSet disk, Map<Path, String> repaired) {
    this(disk, repaired, new TreeMap<>(repaired), List.of(), new ConcurrentHashMap<>());
  }

  private Stage(
      FileSet disk,
      Map<Path, String> repaired,
      SortedMap<Path, String> edits,
      List<LocalCopy> copies,
      Map<List<Object>, BuildList> buildLists) {
    this.disk = disk;
    this.repaired = repaired;
    this.edits = edits;
    this.copies = copies;
    this.buildLists = buildLists;
  }

  Stage original() {
    return new Stage(disk, repaired, new TreeMap<>(repaired), List.of(), buildLists);
  }

  /** Takes a file as it is on disk or in any other stage. */
  ModFile now(ModFile file) {
    String text = text(file.file());
    return text.equals(file.text()) ? file : file.withText(text);
  }

  Workspace now(Workspace workspace) {
    return new Workspace(
        workspace.root(),
        workspace.work() == null ? null : now(workspace.top()),
        workspace.members().stream().map(this::now).toList());
  }

  String sums(ModFile file) {
    return text(GoSum.beside(file));
  }

  Stage with(ModFile file) {
    return with(file.file(), file.text());
  }

  /** Gives any file other text, which go then sees in its place. */
  Stage with(Path file, String text) {
    SortedMap<Path, String> next = new TreeMap<>(edits);
    if (text.equals(disk.get(file).text()) && !repaired.containsKey(file)) {
      next.remove(file);
    } else {
      next.put(file, text);
    }
    return new Stage(disk, repaired, next, copies, buildLists);
  }

  Stage with(LocalCopy copy) {
    return new Stage(
        disk,
        repaired,
        edits,
        Stream.concat(copies.stream(), Stream.of(copy)).toList(),
        buildLists);
  }

  List<LocalCopy> copies() {
    return copies;
  }

  /** The text to save, which names each copy by the folder that it will have. */
  Stage asSaved() {
    Stage saved = this;
    for (LocalCopy copy : copies) {
      saved = copy.moveInto(saved);
    }
    return saved;
  }

  /** Sums that differ only in order or spacing are left as they are. */
  Stage withSums(ModFile file, String sums) {
    String old = original().sums(file);
    return with(
        GoSum.beside(file), new GoSum(sums).sameAs(new GoSum(old)) ? old : Lines.like(old, sums));
  }

  boolean changed(ModFile file) {
    return edits.containsKey(file.file()) || repaired.containsKey(GoSum.beside(file));
  }

  /** Whether a module asks for other versions than it did, of modules or of Go. */
  boolean asksAnew(ModFile module) {
    return !asks(now(module)).equals(asks(original().now(module)));
  }

  /** What counts of a go.mod for the modules that depend on it. */
  static List<String> asks(ModFile module) {
    return Stream.concat(
            Stream.of(module.go()),
            module.requires().stream().map(require -> require.module().toString()))
        .sorted()
        .toList();
  }

  /** By path, what a module requires, and before Go 1.17 what else it takes code from. */
  SortedMap<String, String> versions(ModFile module, ModuleCache cache) {
    ModFile file = now(module);
    SortedMap<String, String> all = new TreeMap<>();
    if (!file.goAtLeast("1.17")) {
      GoSum sums = new GoSum(sums(module));
      all.putAll(buildList(Workspace.alone(module), cache).selected());
      all.entrySet()
          .removeIf(each -> !sums.hasCode(new ModuleVersion(each.getKey(), each.getValue())));
    }
    for (ModFile.Require line : file.requires()) {
      all.merge(line.module().path(), line.module().version(), Versions::max);
    }
    return all;
  }

  /** The new text of each file that differs from the disk. */
  Map<Path, String> edits() {
    return Collections.unmodifiableMap(edits);
  }

  BuildList buildList(Workspace workspace, ModuleCache cache) {
    Map<Path, String> manifests = new HashMap<>(edits);
    manifests.keySet().removeIf(file -> file.toString().endsWith(".sum"));
    List<Object> key = List.of(workspace.files().stream().map(ModFile::file).toList(), manifests);
    BuildList list = buildLists.get(key);
    if (list == null) {
      list = new BuildList(now(workspace), cache, edits);
      // Go may yet fetch what an incomplete one lacks.
      if (list.complete()) {
        buildLists.put(key, list);
      }
    }
    return list;
  }

  String text(Path file) {
    String edited = edits.get(file);
    return edited != null ? edited : disk.get(file).text();
  }
}
