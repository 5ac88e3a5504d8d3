package vendorscope.internal.finding.rules;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import vendorscope.internal.change.Change;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;

/** {@code unvendored}: code that a project with a vendor folder takes from GOPATH. */
record UnvendoredPackages(RuleContext context) {
  static final FindingKind KIND =
      new FindingKind(
          "unvendored",
          "A package comes from this computer's GOPATH, so the project builds differently, or not"
              + " at all, anywhere else.");

  static final Rule RULE =
      new Rule(KIND, "what comes from GOPATH", context -> new UnvendoredPackages(context).find());

  List<Finding> find() {
    Project project = context.project();
    if (context.modules()
        || !context
            .toolFiles()
            .map(files -> files.vendoring().usesFolder())
            .orElse(Files.isDirectory(project.vendorFolder()))) {
      return List.of();
    }
    List<Finding> found = new ArrayList<>();
    project.packages().values().stream()
        .filter(each -> each.origin() == Origin.EXTERNAL)
        .collect(
            Collectors.groupingBy(each -> each.copy().name(), TreeMap::new, Collectors.toList()))
        .forEach(
            (name, packages) -> {
              if (packages.stream()
                  .allMatch(
                      each ->
                          context.graph().duplicates().copiesOf(each).isEmpty()
                              && !project.excluded().contains(each.id()))) {
                found.add(unvendored(name, packages));
              }
            });
    return found;
  }

  private Finding unvendored(String name, List<GoPackage> packages) {
    boolean locked = context.project().dependency(name).map(Dependency::revision).isPresent();
    return Finding.of(KIND, Severity.WARNING, packages.size() == 1 ? packages.get(0).path() : name)
        .titled("Not vendored", Labels.brief(name) + " comes from GOPATH")
        .in(name)
        .about(packages)
        .madeOf(packages.stream().map(GoPackage::path).toList())
        .at(context.importsOf(packages.get(packages.size() - 1)))
        .fix(
            context.withManifest(
                locked ? "Install" : "Copy from GOPATH",
                locked ? new Change.Install(false) : new Change.Adopt(packages.get(0).path())))
        .says(
            name
                + " is found only in GOPATH, at "
                + packages.get(0).copy().dir()
                + ". On another computer it is absent, or at another version.",
            locked
                ? new Advice("It is locked, so", new Change.Install(false))
                : new Advice("Copy it in", new Action.Fix(KIND.word(), name)));
  }
}
