package vendorscope.internal.finding.rules;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import vendorscope.internal.change.Change;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.FindingKind.Trait;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.load.Adapters;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Source;
import vendorscope.internal.tool.modules.BuildList;
import vendorscope.internal.tool.modules.ModuleVersion;

/** {@code pin-conflict}: a pin that a dependent's own manifest does not allow. */
record PinConflicts(RuleContext context) {
  static final FindingKind KIND =
      new FindingKind(
          "pin-conflict",
          "A pin holds a dependency at a version that another dependency says it cannot use.",
          Trait.TAKES_A_DECISION);

  static final Rule RULE = new Rule(KIND, "pins", context -> new PinConflicts(context).find());

  List<Finding> find() {
    List<Dependency> pins =
        context.project().dependencies().stream()
            .filter(each -> each.pinned() && each.version() != null)
            .toList();
    Optional<BuildList> selection =
        pins.isEmpty()
            ? Optional.empty()
            : context.moduleFiles().map(modules -> context.selection());
    List<Finding> found = new ArrayList<>();
    for (Dependency pinned : pins) {
      List<GoPackage> packages =
          context.project().packages().values().stream()
              .filter(each -> each.copy().managed() && each.copy().name().equals(pinned.name()))
              .toList();
      Map<String, String> asking =
          selection
              .map(
                  list ->
                      list.askingForMore(
                          new ModuleVersion(pinned.name(), requireNonNull(pinned.version()))))
              .orElseGet(() -> asking(pinned, packages));
      if (!asking.isEmpty()) {
        found.add(conflict(pinned, packages, asking));
      }
    }
    return found;
  }

  private Finding conflict(
      Dependency pinned, List<GoPackage> packages, Map<String, String> asking) {
    String name = pinned.name();
    List<Site> replaces =
        context.project().files().all().stream()
            .filter(file -> file.text().contains("=> " + name))
            .filter(file -> file.path().toString().matches(".*go\\.(mod|work)"))
            .map(file -> Site.of(file, "=> " + name))
            .toList();
    List<String> demands =
        asking.entrySet().stream()
            .map(each -> each.getKey() + " requires " + each.getValue())
            .toList();
    return Finding.of(KIND, Severity.WARNING, name)
        .titled(
            "Pin conflict",
            Labels.brief(name)
                + " is held against "
                + Labels.brief(asking.keySet().iterator().next()))
        .in(name)
        .about(packages)
        .madeOf(asking.keySet().stream().map(asker -> name + " against " + asker).toList())
        .at(replaces)
        .at(context.modules() ? List.of() : context.entriesOf(name))
        .fix(true, "Unpin", new Change.Unpin(name))
        .says(
            name + " is pinned at " + pinned.version() + ", but " + Words.some(demands) + ".",
            "Only a build shows whether it compiles. Otherwise move the pin, or unpin it.");
  }

  /** From the manifests in the vendored code of its importers. */
  private Map<String, String> asking(Dependency pinned, List<GoPackage> packages) {
    Locked held =
        Locked.of(
            pinned.name(),
            requireNonNullElse(pinned.revision(), ""),
            requireNonNull(pinned.version()),
            "",
            Source.OWN,
            Set.of());
    Map<String, String> asking = new TreeMap<>();
    for (Copy importer :
        packages.stream()
            .flatMap(each -> context.graph().importersOf(each).stream())
            .map(GoPackage::copy)
            .distinct()
            .toList()) {
      if (importer.dir() != null && importer.origin() == Origin.VENDOR) {
        Adapters.filesIn(importer.dir()).stream()
            .flatMap(toolFiles -> toolFiles.asDependency().stream())
            .filter(
                each ->
                    each.name().equals(pinned.name())
                        && each.constraint().range().isPresent()
                        && Versions.semantic(
                            each.constraint().text().replaceAll("^\\W+|[,| ].*|\\.[x*].*", ""))
                        && !each.constraint().admits(held))
            .forEach(each -> asking.put(importer.name(), each.constraint().text()));
      }
    }
    return asking;
  }
}
