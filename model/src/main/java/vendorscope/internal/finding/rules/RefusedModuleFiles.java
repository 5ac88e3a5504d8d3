package vendorscope.internal.finding.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Remedy;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.load.Modules;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.tool.modules.DamagedFiles;
import vendorscope.internal.tool.modules.FileFault;
import vendorscope.internal.tool.modules.ModuleFaults;
import vendorscope.internal.tool.modules.ModuleVersion;

/** The part of {@code tool-refuses} that is about go.mod, go.work and their checksums. */
record RefusedModuleFiles(RuleContext context) {
  static final Change REPAIR = new Change.Mend(Remedy.REPAIR, "", "");

  List<Finding> find() {
    Modules modules = context.moduleFiles().orElseThrow();
    FileSet files = context.project().files();
    List<Finding> found =
        new ArrayList<>(
            findings(
                ModuleFaults.inManifests(
                    modules.workspace(),
                    files,
                    context.goSettings(),
                    context.project().packages().keySet()),
                Severity.ERROR));
    List<FileFault> inSums = ModuleFaults.inSums(modules.workspace(), files);
    if (!inSums.isEmpty()) {
      found.addAll(findings(inSums, readsSums(context) ? Severity.ERROR : Severity.WARNING));
    }
    if (!modules.vendored()) {
      for (ModuleVersion module : consulted(context)) {
        if (!modules.supplier(module).versioned()) {
          modules
              .code(module)
              .ifPresent(
                  dir -> found.addAll(findings(ModuleFaults.inReplacement(dir), Severity.ERROR)));
        }
      }
    }
    return found;
  }

  /**
   * Whether a half-read file of one workspace or lone module stops go. A conflict in a file that go
   * writes may not.
   */
  static boolean unreadable(RuleContext context) {
    for (TextFile file : context.project().files().halfRead()) {
      boolean stops =
          switch (DamagedFiles.Role.of(file.path()).orElseThrow()) {
            case MODULE, WORKSPACE -> true;
            case SUMS -> readsSums(context);
            case VENDOR_LIST -> !context.moduleFiles().orElseThrow().vendorMismatches().isEmpty();
          };
      if (stops) {
        return true;
      }
    }
    return false;
  }

  private static boolean readsSums(RuleContext context) {
    Modules modules = context.moduleFiles().orElseThrow();
    return !modules.vendored()
        && consulted(context).stream().anyMatch(module -> modules.supplier(module).versioned());
  }

  /**
   * The modules whose go.mod go is sure to read. From Go 1.17 on it passes over those that give it
   * no package.
   */
  static Set<ModuleVersion> consulted(RuleContext context) {
    Modules modules = context.moduleFiles().orElseThrow();
    Set<String> paths = new TreeSet<>();
    context.nonStandard().stream()
        .filter(each -> each.origin() != Origin.LOCAL)
        .forEach(each -> paths.add(each.copy().name()));
    if (modules.vendored() || (!modules.lazy() && modules.workspace().work() == null)) {
      paths.addAll(modules.goLines().keySet());
    }
    return paths.stream()
        .flatMap(path -> modules.selected(path).stream())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** One for each cause in a file, with all its lines. */
  private List<Finding> findings(List<FileFault> faults, Severity severity) {
    Map<List<Object>, List<FileFault>> byCause =
        faults.stream()
            .collect(
                Collectors.groupingBy(
                    fault -> List.of(fault.file(), fault.cause()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return byCause.values().stream().map(same -> finding(same, severity)).toList();
  }

  private Finding finding(List<FileFault> same, Severity severity) {
    FileFault first = same.get(0);
    String name = context.project().display(first.file());
    String message = name + ": " + first.cause();
    Finding.Draft draft =
        Finding.of(RejectedFiles.REFUSED, severity, context.project().name())
            .titled("Refused by go", message)
            .at(same.stream().map(fault -> new Site(fault.file(), fault.shownLine(), "")).toList())
            .atEachSite(message)
            .clues(List.of(name));
    FileFault.Cure cure = first.cure();
    if (cure == null) {
      return draft.says(message, first.advice());
    }
    String words =
        cure.words()
            + (cure.file().equals(first.file())
                ? ""
                : " in " + context.project().display(cure.file()));
    return draft.fix(true, words, REPAIR).advisesFix(message, words);
  }
}
