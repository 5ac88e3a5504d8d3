package vendorscope.internal.finding.rules;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Remedy;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.load.AllImports;
import vendorscope.internal.load.Modules;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;

/**
 * {@code untidy}: lines of go.mod that go mod tidy would drop or mark differently. Where it cannot
 * be sure, as with code that has not been downloaded, it says nothing.
 */
final class UntidyModules {
  static final FindingKind KIND =
      new FindingKind(
          "untidy",
          "go.mod has lines that nothing needs, or marks the wrong ones as indirect. The build is"
              + " the same either way.");

  static final Rule RULE =
      new Rule(
          KIND,
          "go.mod's lines",
          context -> new UntidyModules(context).find(),
          Rule.Need.MODULES,
          Rule.Need.OTHER_FILES);

  private final RuleContext context;

  /** Read only for a line that nothing else needs, and only in a lone module. */
  private @Nullable TheirTests theirTests;

  private UntidyModules(RuleContext context) {
    this.context = context;
  }

  List<Finding> find() {
    Modules modules = context.moduleFiles().orElseThrow();
    return modules.workspace().members().stream()
        .flatMap(member -> find(modules, member).stream())
        .toList();
  }

  private Optional<Finding> find(Modules modules, ModFile member) {
    AllImports all = context.allImports();
    Set<String> direct = all.direct().getOrDefault(member.module(), Set.of());
    boolean known =
        all.faults().keySet().stream().noneMatch(ImportPaths::hasHost)
            && !modules.vendored()
            && context.selection().complete();
    Map<Site, String> faults = new LinkedHashMap<>();
    for (ModFile.Require line : member.requires()) {
      String name = line.module().path();
      boolean reached = all.libraries().contains(name);
      String fault = "";
      if (line.indirect() && direct.contains(name)) {
        fault = "is imported, but marked // indirect";
      } else if (!line.indirect()
          && reached
          && !direct.contains(name)
          && direct.stream()
              .noneMatch(other -> ImportPaths.within(other, name) && !all.faults().isEmpty())) {
        fault = "is not imported, but lacks // indirect";
      } else if (line.indirect() && !reached && known && needless(modules, member, line.module())) {
        fault = "is not needed";
      }
      if (!fault.isEmpty()) {
        faults.put(
            new Site(member.file(), line.line().number(), Labels.brief(name) + " " + fault),
            name + " " + fault);
      }
    }
    String file = context.project().display(member.file());
    return faults.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Finding.of(KIND, Severity.NOTE, member.module())
                .titled("Untidy", Words.count(faults.size(), "line") + " of " + file)
                .at(faults.keySet())
                .madeOf(faults.values().stream().map(fault -> file + ": " + fault).toList())
                .fix(true, "Tidy", new Change.Mend(Remedy.TIDY, "", member.module()))
                .advisesFix("In " + file + ", " + Words.some(faults.values()) + ".", "Tidy it"));
  }

  /**
   * Tidy keeps a line that nothing imports if it raises what another module asks for, if it settles
   * an ambiguity, or if the tests of a dependency have no other source for it.
   */
  private boolean needless(Modules modules, ModFile member, ModuleVersion module) {
    AllImports all = context.allImports();
    List<List<ModuleVersion>> others =
        context.selection().requirementsOn(module.path()).stream()
            .filter(chain -> chain.size() > 2)
            .toList();
    if (modules.workspace().work() != null
        || all.libraries().stream()
            .anyMatch(
                name ->
                    ImportPaths.within(name, module.path())
                        || ImportPaths.within(module.path(), name))) {
      return false;
    }
    if (!others.isEmpty()) {
      return modules.lazy()
          && others.stream()
              .anyMatch(
                  chain ->
                      chain.get(chain.size() - 1).equals(module)
                          && all.libraries().contains(chain.get(1).path()));
    }
    if (theirTests == null) {
      theirTests = TheirTests.of(modules, member, all, context.selection().selected().keySet());
    }
    return theirTests.complete() && !theirTests.needed().contains(module.path());
  }
}
