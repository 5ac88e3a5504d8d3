package vendorscope.internal.finding.rules;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Remedy;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.FindingKind.Trait;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.load.Modules;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.PackageError;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.modules.ModuleVersion;

/**
 * {@code ambiguous-import}: a package that two modules provide. One finding for each outer module.
 */
record AmbiguousImports(RuleContext context) {
  static final FindingKind KIND =
      new FindingKind(
              "ambiguous-import",
              "Two modules both have this package, so Go cannot tell which is meant.",
              Trait.ROOT_CAUSE)
          .explaining("ambiguous");

  static final Rule RULE =
      new Rule(KIND, "ambiguous imports", context -> new AmbiguousImports(context).find());

  List<Finding> find() {
    return context.nonStandard().stream()
        .filter(each -> each.has(PackageError.Kind.AMBIGUOUS))
        .collect(
            Collectors.groupingBy(
                each -> outer(each).map(ModuleVersion::path).orElse(each.path()),
                TreeMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(this::ambiguous)
        .toList();
  }

  /** The provider with the shortest path, if that is a published module. */
  private Optional<ModuleVersion> outer(GoPackage each) {
    List<Path> folders = requireNonNull(each.error()).folders();
    Modules modules = context.moduleFiles().orElse(null);
    if (modules == null || modules.vendored()) {
      return Optional.empty();
    }
    for (int length = 1; length <= each.path().split("/").length; length++) {
      String prefix = ImportPaths.first(each.path(), length);
      Optional<ModuleVersion> module = modules.selected(prefix);
      Optional<Path> code = module.flatMap(modules.cache()::code);
      if (code.isPresent()
          && folders.contains(
              code.get().resolve(ImportPaths.below(each.path(), module.orElseThrow().path())))) {
        return module;
      }
    }
    return Optional.empty();
  }

  private Finding ambiguous(List<GoPackage> packages) {
    GoPackage first = packages.get(0);
    List<String> paths = packages.stream().map(GoPackage::path).toList();
    Finding.Draft draft =
        Finding.of(KIND, Severity.ERROR, first.path())
            .titled("Ambiguous import", Labels.brief(first.path()) + " is in two modules")
            .in(first.copy().name())
            .about(packages)
            .clues(paths)
            .formerly(KIND, paths)
            .madeOf(paths)
            .at(context.importsOf(first));
    String more =
        packages.size() == 1
            ? ""
            : " The same goes for " + Words.count(packages.size() - 1L, "more package") + ".";
    Optional<ModuleVersion> outer = outer(first);
    if (outer.isEmpty()) {
      return draft.says(
          "Two modules provide "
              + first.path()
              + ": it is in "
              + requireNonNull(first.error()).folders().stream()
                  .map(context.project()::display)
                  .collect(Collectors.joining(" and "))
              + ". Go cannot choose."
              + more,
          "Take it out of one of them.");
    }
    ModuleVersion old = outer.get();
    List<String> askers =
        context.selection().requirementsOn(old.path()).stream()
            .filter(chain -> chain.get(chain.size() - 1).equals(old))
            .map(chain -> chain.get(chain.size() - 2).toString())
            .distinct()
            .toList();
    return draft
        .fix(
            true,
            "Raise " + Labels.brief(old.path()),
            new Change.Mend(Remedy.RAISE_PAST_SPLIT, old.path(), first.path()))
        .advisesFix(
            "Two modules provide "
                + first.path()
                + ", and Go cannot choose: "
                + old
                + " is from before the package was split off. "
                + Words.some(askers)
                + (askers.size() == 1 ? " asks" : " ask")
                + " for that version."
                + more,
            "Update it to a version without that package");
  }
}
