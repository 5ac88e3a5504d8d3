package vendorscope.internal.change.modules;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.VendorEdit;
import vendorscope.internal.source.BuildContext;
import vendorscope.internal.source.NeededFiles;
import vendorscope.internal.source.SourceFolder;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.VendorList;

/** The headers and embedded files that go mod vendor leaves out, or that vendor/ has lost. */
record VendorGaps(SavePlan plan, StagedGo go) {
  /** A package's absent file, with the folder that the package lies in and that of its original. */
  private record Gap(NeededFiles.Absent absent, Path dir, Path original) {}

  /** Says so if a module, as it is about to be vendored, cannot be built. */
  void warn(Path vendor, VendorList list, String module) {
    List<String> names =
        of(vendor, list, module).stream().map(gap -> gap.absent().written()).distinct().toList();
    if (!names.isEmpty()) {
      plan.note(
          "Vendoring leaves out "
              + Words.some(names)
              + " of "
              + module
              + ", so it will not build from vendor/.",
          new Advice(
              "After saving", new Action.Fix("vendor-incomplete", ""), Advice.Flag.SEPARATELY));
    }
  }

  /** A header comes with the rest of its folder, since headers include each other. */
  void fill(Path vendor, VendorList list, String module) throws IOException {
    for (VendorList.Entry entry : entries(list, module)) {
      if (go.cache().code(supplier(entry)).isEmpty()) {
        go.upstream().download(supplier(entry));
      }
    }
    Map<String, Path> wanted = new TreeMap<>();
    boolean headers = false;
    for (Gap gap : of(vendor, list, module)) {
      for (Path file : gap.absent().originals()) {
        Path folder = requireNonNull(file.getParent());
        boolean whole = gap.absent().header() && !gap.original().startsWith(folder);
        headers |= whole;
        for (Path each : whole ? FileTrees.files(folder).values() : List.of(file)) {
          Path target = gap.dir().resolve(gap.original().relativize(each)).normalize();
          if (target.startsWith(vendor.resolve(module))
              && !Files.exists(target)
              && !(whole && each.toString().endsWith(".go"))) {
            wanted.put(ImportPaths.of(vendor.relativize(target)), writable(each));
          }
        }
      }
    }
    if (wanted.isEmpty()) {
      throw new ChangeException(module + " itself has none of the files that vendor/ lacks.");
    }
    plan.vendor(VendorEdit.between(plan.display(vendor.resolve(module)), vendor, Map.of(), wanted));
    plan.outcome(
        "Copy " + Words.count(wanted.size(), "file") + " of " + module + " from the module cache");
    if (headers) {
      plan.note("go mod vendor drops them again, because their folder holds no Go package.");
    }
  }

  /** The module cache is read-only, and a copy would be too. */
  private Path writable(Path file) throws IOException {
    return Files.write(plan.scratch().newFolder().resolve("file"), Files.readAllBytes(file));
  }

  private List<Gap> of(Path vendor, VendorList list, String module) {
    BuildContext build = BuildContext.assumed(go.target());
    List<Gap> gaps = new ArrayList<>();
    for (VendorList.Entry entry : entries(list, module)) {
      Optional<Path> code = go.cache().code(supplier(entry));
      for (String path : entry.packages()) {
        if (code.isPresent() && Files.isDirectory(vendor.resolve(path))) {
          gaps.addAll(
              of(vendor.resolve(path), code.get().resolve(ImportPaths.below(path, module)), build));
        }
      }
    }
    return gaps;
  }

  private static List<Gap> of(Path dir, Path original, BuildContext build) {
    SourceFolder folder = SourceFolder.scan(dir, build);
    boolean embeds = folder.imports().contains("embed");
    return NeededFiles.of(
            dir, folder.goFiles(), folder.cgoFiles(), embeds, Optional.of(original), build)
        .absent()
        .stream()
        .map(absent -> new Gap(absent, dir, original))
        .toList();
  }

  private static List<VendorList.Entry> entries(VendorList list, String module) {
    return list.entries().stream()
        .filter(
            entry ->
                entry.module().path().equals(module)
                    && !entry.packages().isEmpty()
                    && supplier(entry).versioned())
        .toList();
  }

  private static ModuleVersion supplier(VendorList.Entry entry) {
    return requireNonNullElse(entry.replacement(), entry.module());
  }
}
