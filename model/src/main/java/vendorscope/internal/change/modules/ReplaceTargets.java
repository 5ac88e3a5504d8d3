package vendorscope.internal.change.modules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import vendorscope.internal.change.Replace;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.tool.modules.ModEdits;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.VendorList;

/** Refuses a folder or a fork that cannot supply a module. */
record ReplaceTargets(Workbench bench) {

  /** The same change, with the exact version of its fork. */
  Replace checked(Replace replace) throws IOException {
    ModuleVersion to = replace.to();
    if (to != null && to.versioned()) {
      bench.progress().report("Looking up " + to.path());
      return new Replace(
          replace.dependency(),
          bench.go().upstream().resolve(to.path(), Queries.checked(to.version())),
          false);
    }
    replace.folder(bench.project()).ifPresent(folder -> check(replace, folder));
    return replace;
  }

  private void check(Replace replace, Path folder) {
    String name = replace.target();
    Path real = FileTrees.real(folder);
    if (real.startsWith(FileTrees.real(bench.own().settings().moduleCache()))) {
      throw new ChangeException(
          name + " is in the module cache, which is not to be edited. Choose a folder outside it.");
    }
    if (FileTrees.upwards(real)
        .anyMatch(dir -> FileTrees.VCS_RECORDS.contains(String.valueOf(dir.getFileName())))) {
      throw new ChangeException(
          name + " is among the records of a repository. Choose a folder outside them.");
    }
    for (ModFile file :
        bench.builds().stream().flatMap(build -> build.files().files().stream()).toList()) {
      if (real.equals(FileTrees.real(file.dir()))) {
        throw new ChangeException(
            name + " is the folder of " + bench.own().display(file) + " itself.");
      }
      if (real.startsWith(FileTrees.real(file.dir().resolve("vendor")))) {
        throw new ChangeException(
            name + " is in vendor/, which go writes anew. Choose a folder outside it.");
      }
      if (Files.exists(file.dir().resolve(VendorList.PATH))
          && ModEdits.folderName(file.dir(), folder).contains(" ")) {
        throw new ChangeException("Go cannot vendor from " + name + ", as that has a space in it.");
      }
    }
    if (name.contains("\\")) {
      throw new ChangeException(
          "Go takes no folder with a backslash in its name, such as " + name + ".");
    }
    if (replace.copy()) {
      checkNew(replace, folder);
    } else {
      checkExisting(replace, folder);
    }
  }

  private void checkNew(Replace replace, Path folder) {
    String name = replace.dependency();
    if (!SavePlan.vacant(folder)) {
      throw new ChangeException(
          replace.target() + " exists already, and a copy needs a new or empty folder.",
          Files.isRegularFile(folder.resolve(ModFile.GO_MOD))
              ? List.of(advice("To use it as it is", replace, false))
              : List.of());
    }
    Path above = FileTrees.upwards(folder).filter(Files::exists).findFirst().orElseThrow();
    if (!Files.isDirectory(above) || !Files.isWritable(above)) {
      throw new ChangeException(
          replace.target()
              + " cannot be made: "
              + above
              + " is not a folder that you can write to.");
    }
    Dependency dependency = bench.context().dependency(name);
    if (dependency.version() == null) {
      throw new ChangeException(
          name
              + " comes from the folder "
              + dependency.source()
              + ", so it has no version to copy.",
          new Advice("Drop that replace first", Replace.drop(name), bench.adviceFlags()));
    }
  }

  private void checkExisting(Replace replace, Path folder) {
    String name = replace.target();
    if (SavePlan.vacant(folder)) {
      throw new ChangeException(
          Files.exists(folder) ? name + " is empty." : "There is no folder " + name + ".",
          advice("To fill it with a copy of the version in use", replace, true));
    }
    if (!Files.isDirectory(folder)) {
      throw new ChangeException(name + " is not a folder.");
    }
    if (!Files.isRegularFile(folder.resolve(ModFile.GO_MOD))) {
      throw new ChangeException(
          name
              + " has no go.mod, and a replacement needs one. Run go mod init "
              + replace.dependency()
              + " there.");
    }
  }

  private Advice advice(String lead, Replace replace, boolean copy) {
    return new Advice(
        lead, new Replace(replace.dependency(), replace.to(), copy), bench.adviceFlags());
  }
}
