package vendorscope.internal.change.modules;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.tool.modules.ModEdits;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;

/**
 * A writable copy of a module that waits in scratch for the save. Go cannot vendor from a folder
 * that is only laid over the disk, so while a change is planned the replace lines name the one in
 * scratch.
 *
 * @param folder where the save puts it
 * @param files those that have such a line
 */
record LocalCopy(String module, Path waiting, Path folder, List<ModFile> files) {

  /**
   * Copies a module's code into scratch. One from before modules gets the go.mod that go made up
   * for it.
   */
  static Path write(Workbench bench, String module, ModuleVersion supplier) throws IOException {
    Path code = bench.code(supplier);
    bench.progress().report("Copying " + supplier);
    Path waiting = bench.context().plan().scratch().newFolder();
    for (Map.Entry<String, Path> file : FileTrees.files(code).entrySet()) {
      bench.progress().checkCancelled();
      Path copy = waiting.resolve(file.getKey());
      FileTrees.createParents(copy);
      // A new file does not take over the cache's read-only mode.
      try (InputStream in = Files.newInputStream(file.getValue())) {
        Files.copy(in, copy);
      }
    }
    if (!Files.exists(waiting.resolve(ModFile.GO_MOD))) {
      FileTrees.write(waiting.resolve(ModFile.GO_MOD), "module " + module + "\n");
    }
    return waiting;
  }

  /** Points its lines at the folder that it will have. */
  Stage moveInto(Stage stage) {
    Stage moved = stage;
    for (ModFile file : files) {
      moved = moved.with(ModEdits.repoint(moved.now(file), new ModuleVersion(module, ""), folder));
    }
    return moved;
  }
}
