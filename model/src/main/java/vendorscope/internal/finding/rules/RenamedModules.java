package vendorscope.internal.finding.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.load.Modules;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.Origin;
import vendorscope.internal.save.Note;
import vendorscope.internal.tool.modules.ModuleVersion;

/** {@code renamed-module}: a required version whose go.mod gives the module another path. */
record RenamedModules(RuleContext context, Modules modules) {
  static final FindingKind KIND =
      new FindingKind(
              "renamed-module",
              "A module has moved to another path, and Go refuses its later versions under the old"
                  + " one.",
              FindingKind.Trait.ROOT_CAUSE)
          .explaining("declares its path as");

  static final Rule RULE =
      new Rule(
          KIND,
          "the paths of the modules",
          context -> new RenamedModules(context, context.moduleFiles().orElseThrow()).find(),
          Rule.Need.MODULES);

  private List<Finding> find() {
    List<Finding> found = new ArrayList<>();
    for (ModuleVersion module : modules.vendored() ? Set.<ModuleVersion>of() : readByGo()) {
      ModuleVersion supplier = modules.supplier(module);
      if (supplier.versioned()) {
        modules
            .cache()
            .movedTo(supplier)
            .filter(path -> !path.equals(module.path()))
            .ifPresent(path -> found.add(finding(module, supplier, path)));
      }
    }
    return found;
  }

  /** From Go 1.17 on, go looks only at the go.mod of a module that provides a package. */
  private Set<ModuleVersion> readByGo() {
    Set<ModuleVersion> read = new TreeSet<>(Comparator.comparing(ModuleVersion::toString));
    if (modules.lazy()) {
      context.nonStandard().stream()
          .filter(each -> each.origin() == Origin.EXTERNAL)
          .map(each -> each.copy().name())
          .distinct()
          .forEach(name -> modules.selected(name).ifPresent(read::add));
    } else {
      read.addAll(context.selection().consulted());
    }
    return read;
  }

  private Finding finding(ModuleVersion module, ModuleVersion supplier, String declared) {
    String name = module.path();
    Advice back =
        new Advice(
            "To find a version that go accepts", new Action.Fix(BuildFindings.ERROR.word(), ""));
    return Finding.of(KIND, Severity.ERROR, name)
        .titled("Renamed", Labels.brief(name) + " is now " + Labels.brief(declared))
        .in(name)
        .at(context.entriesOf(name))
        .clues(List.of(name))
        .says(
            supplier + " declares its path as " + declared + ", but is required as " + name + ".",
            Note.of(
                "Use a version from before it was renamed, until all that imports it has moved to"
                    + " the new path.",
                back));
  }
}
