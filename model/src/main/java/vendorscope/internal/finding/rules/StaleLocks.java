package vendorscope.internal.finding.rules;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import vendorscope.internal.change.Change;
import vendorscope.internal.finding.Explainer;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.FindingKind.Trait;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.load.Modules;
import vendorscope.internal.load.OwnImports;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.VendorMismatch;

/** {@code stale-lock}: manifest, lock and vendor folder disagree. */
record StaleLocks(RuleContext context) {
  static final FindingKind KIND =
      new FindingKind(
              "stale-lock",
              "The manifest says what is wanted, the lock records what was chosen, and vendor/"
                  + " holds that code. Here they disagree.",
              Trait.KNOWN_BY_CLUES)
          .explaining(Explainer.ANY);

  static final Rule RULE = new Rule(KIND, "the lock", context -> new StaleLocks(context).find());

  private static final String RELOCK = "To sync the lock with as few changes as possible";

  List<Finding> find() {
    List<Finding> found = new ArrayList<>();
    context.moduleFiles().ifPresent(modules -> ofModules(modules, found));
    context.toolFiles().ifPresent(toolFiles -> ofToolFiles(toolFiles, found));
    return found;
  }

  private void ofModules(Modules modules, List<Finding> found) {
    Set<String> names = new HashSet<>();
    modules
        .vendorList()
        .ifPresent(list -> list.entries().forEach(entry -> names.add(entry.module().path())));
    context.project().dependencies().forEach(each -> names.add(each.name()));
    for (VendorMismatch mismatch : modules.vendorMismatches()) {
      String name =
          names.contains(mismatch.module().path())
              ? mismatch.module().path()
              : context.project().name();
      found.add(
          draft(Severity.ERROR, name, "Inconsistent vendoring", "go.mod and vendor/ disagree")
              .clues(List.of("inconsistent vendoring"))
              .fix(true, "Install", new Change.Install(false))
              .advisesFix(
                  "Go stops with \"inconsistent vendoring\": " + mismatch.describe() + ".",
                  "Rebuild vendor/"));
    }
    modules.staleRequirements().forEach((module, selected) -> found.add(stale(module, selected)));
    modules.unlisted(context.project()).forEach(module -> found.add(unlisted(module)));
  }

  private Finding unlisted(ModuleVersion module) {
    List<Site> imports =
        context.nonStandard().stream()
            .filter(each -> each.copy().name().equals(module.path()))
            .limit(3)
            .flatMap(each -> context.importsOf(each).stream())
            .toList();
    return draft(
            Severity.ERROR, module.path(), "go.mod is out of date", "go.mod has no line for it")
        .at(imports)
        .clues(List.of("updates to go.mod needed", "implicitly required module"))
        .fix(true, "Update go.mod", new Change.Relock())
        .advisesFixOf(
            "",
            "The build imports from "
                + module
                + ", but go.mod does not require that, so Go stops with \"updates to go.mod"
                + " needed\".",
            "Record what is selected");
  }

  private Finding stale(ModuleVersion module, String selected) {
    return draft(
            Severity.ERROR, module.path(), "go.mod is out of date", "another module needs more")
        .clues(List.of("updates to go.mod needed"))
        .fix(true, "Update go.mod", new Change.Relock())
        .advisesFixOf(
            "",
            "go.mod requires "
                + module
                + ", but "
                + (selected.isEmpty() ? "no version" : selected)
                + " is selected, so Go stops with \"updates to go.mod needed\".",
            "Record what is selected");
  }

  private void ofToolFiles(ToolFiles toolFiles, List<Finding> found) {
    Project project = context.project();

    for (ToolFiles.Fault fault :
        toolFiles.mismatches(() -> OwnImports.of(project, toolFiles).all())) {
      found.add(
          Finding.of(
                  KIND,
                  Severity.WARNING,
                  fault.subject().isEmpty() ? project.name() : fault.subject())
              .titled(
                  "Lock out of date",
                  fault.subject().isEmpty()
                      ? fault.file()
                      : Labels.brief(fault.subject()) + " in " + fault.file())
              .at(
                  List.of(
                      Site.of(
                          project.files().get(project.root().resolve(fault.file())), fault.near())))
              .fix(true, "Relock", new Change.Relock())
              .advisesFix(fault.text(), RELOCK));
    }
    ofEntries(toolFiles, found);
    ofStrays(toolFiles, found);
  }

  /** Code that is in use has a finding of its own, with another fix. */
  private void ofStrays(ToolFiles toolFiles, List<Finding> found) {
    Project project = context.project();
    List<Path> strays =
        toolFiles.vendoring().strays().stream()
            .filter(
                stray ->
                    project.dependencies().stream()
                        .noneMatch(each -> ImportPaths.within(each.name(), stray)))
            .map(project.vendorFolder()::resolve)
            .toList();
    if (!strays.isEmpty()) {
      String names = Words.some(strays.stream().map(project::display).toList());
      found.add(
          Finding.of(KIND, Severity.WARNING, project.display(project.vendorFolder()))
              .titled("Not in the lock", names)
              .madeOf(strays.stream().map(project::display).toList())
              .at(strays.stream().map(stray -> new Site(stray, 1, "")).toList())
              .fix(true, "Install", new Change.Install(false))
              .advisesFix(
                  "No locked project accounts for " + names + ", so dep check fails.",
                  "List that under noverify in Gopkg.toml, or remove it",
                  Advice.Flag.FORCE));
    }
  }

  private void ofEntries(ToolFiles toolFiles, List<Finding> found) {
    Project project = context.project();
    Set<String> locked = toolFiles.locked().stream().map(Locked::name).collect(Collectors.toSet());
    for (Dependency each : project.dependencies()) {
      String name = each.name();
      Optional<Requirement> asked =
          toolFiles
              .requirement(name)
              .filter(
                  rule ->
                      !toolFiles.policy().constrainsOnlyImports()
                          || rule.override()
                          || toolFiles.direct(name));
      Optional<Locked> held =
          toolFiles.locked(name).stream()
              .findFirst()
              .map(first -> first.tag() == null ? first.withTag(each.version()) : first);
      boolean vendored = Files.isDirectory(PathText.place(project.vendorFolder(), name));
      if (toolFiles.policy().derivesLock()
          && toolFiles.hasLock()
          && asked.isPresent()
          && (held.isEmpty()
              ? !toolFiles.policy().constrainsOnlyImports()
              : toolFiles.contradicts(asked.get().constraint(), held.get()))) {
        found.add(
            draft(
                    Severity.WARNING,
                    name,
                    "Lock out of date",
                    held.isEmpty() ? "not in the lock" : "not what the manifest asks for")
                .fix(true, "Relock", new Change.Relock())
                .advisesFix(
                    "The manifest asks for "
                        + asked.get().constraint()
                        + " of "
                        + name
                        + ", but the lock has "
                        + held.map(Locked::describe).orElse("no entry for it")
                        + ".",
                    RELOCK));
      } else if (locked.contains(name)
          && !vendored
          && toolFiles.vendoring().usesFolder()
          && Files.isDirectory(project.vendorFolder())
          && toolFiles.vendoring().installs(name, project.target())) {
        found.add(
            draft(Severity.WARNING, name, "Not installed", "locked, but not in vendor/")
                .fix(true, "Install", new Change.Install(false))
                .advisesFix(
                    name
                        + " is locked at "
                        + each.shortVersion()
                        + ", but the vendor folder does not have it.",
                    "Rebuild it from the lock"));
      } else if (vendored
          && toolFiles.hasLock()
          && !toolFiles.names().contains(name)
          && !toolFiles.ignores(name)
          && !toolFiles.vendoring().leavesAlone(name)) {
        found.add(
            draft(Severity.WARNING, name, "Not in the lock", "vendored, but at no known version")
                .fix(true, "Relock", new Change.Relock())
                .advisesFix(
                    name
                        + " is vendored and in use, but no entry records its version, so an install"
                        + " would not bring it back.",
                    RELOCK));
      }
    }
  }

  private Finding.Draft draft(Severity severity, String name, String title, String summary) {
    List<GoPackage> packages =
        context.project().packages().values().stream()
            .filter(each -> each.copy().managed() && each.copy().name().equals(name))
            .toList();
    List<Site> entries = context.entriesOf(name);
    return Finding.of(KIND, severity, name)
        .titled(title, Labels.brief(name) + ": " + summary)
        .madeOf(List.of(name + ": " + title))
        .in(name)
        .about(packages)
        .at(
            entries.isEmpty()
                ? packages.stream()
                    .flatMap(each -> each.files().stream())
                    .limit(1)
                    .map(file -> new Site(file, 1, ""))
                    .toList()
                : entries);
  }
}
