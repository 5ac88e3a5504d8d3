package vendorscope.internal.finding.rules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.Remedy;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.load.Modules;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.PackageError;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Placeholders;

/**
 * {@code missing} and {@code not-downloaded} in a module, where an absent package has a cause: one
 * finding for each cause, with the fix that suits it.
 */
record ModuleGaps(RuleContext context, Modules modules) {
  static final FindingKind NOT_DOWNLOADED =
      new FindingKind(
          "not-downloaded",
          "go.mod lists a module whose code is not on this computer yet. Nothing is wrong with the"
              + " project.");

  static final Rule DOWNLOADS =
      new Rule(NOT_DOWNLOADED, "the module cache", ModuleGaps::downloads, Rule.Need.MODULES);

  /** Takes the packages whose cause it knows out of {@code absent}. */
  List<Finding> explain(List<GoPackage> absent) {
    List<Finding> found = new ArrayList<>();
    if (modules.vendored()) {
      return found;
    }
    if (!absent.isEmpty()) {
      placeholders(absent, found);
    }
    lostSums(absent, found);
    take(absent, this::notDownloaded);
    dropped(absent, found);
    return found;
  }

  /** Of the absent packages, those that no fault of the project's explains. */
  private static List<Finding> downloads(RuleContext context) {
    ModuleGaps gaps = new ModuleGaps(context, context.moduleFiles().orElseThrow());
    List<GoPackage> absent = MissingPackages.absentIn(context.project());
    if (absent.isEmpty() || gaps.modules.vendored()) {
      return List.of();
    }
    gaps.placeholders(absent, new ArrayList<>());
    absent.removeIf(
        each ->
            each.has(PackageError.Kind.MISSING_SUM)
                || !gaps.notDownloaded(each)
                || ReplaceLines.explainAbsenceOf(context, each.path()));
    return absent.isEmpty() ? List.of() : List.of(gaps.download(absent));
  }

  private static List<GoPackage> take(List<GoPackage> from, Predicate<GoPackage> test) {
    List<GoPackage> taken = from.stream().filter(test).toList();
    from.removeAll(taken);
    return taken;
  }

  private void placeholders(List<GoPackage> absent, List<Finding> found) {
    Map<String, String> selected = context.selection().selected();
    Set<ModuleVersion> askers =
        absent.stream()
            .map(each -> each.copy().name())
            .distinct()
            .filter(name -> Placeholders.is(selected.getOrDefault(name, "")))
            .flatMap(name -> context.selection().requirementsOn(name).stream())
            .map(chain -> chain.get(chain.size() - 2))
            .filter(asker -> asker.version().equals(selected.get(asker.path())))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    for (ModuleVersion asker : askers) {
      List<ModuleVersion> siblings = Placeholders.of(asker, modules.cache(), modules.workspace());
      List<String> paths =
          siblings.stream()
              .filter(sibling -> sibling.version().equals(selected.get(sibling.path())))
              .map(ModuleVersion::path)
              .toList();
      List<GoPackage> packages = take(absent, each -> paths.contains(each.copy().name()));
      if (!packages.isEmpty()) {
        found.add(
            draft(asker.path(), packages)
                .titled(
                    "Placeholder version",
                    Labels.brief(asker.path())
                        + " requires its siblings at "
                        + Versions.shorten(siblings.get(0).version()))
                .clues(paths)
                .fix(
                    true,
                    "Pin the matching releases",
                    new Change.Mend(Remedy.MATCH_SIBLINGS, asker.path(), ""))
                .advisesFix(
                    asker
                        + " requires "
                        + Words.some(paths)
                        + " at "
                        + siblings.get(0).version()
                        + ", which does not exist. It gets them through replace lines of its own,"
                        + " and Go applies those only inside that module.",
                    "Give the project replace lines for the matching releases"));
      }
    }
  }

  private void lostSums(List<GoPackage> absent, List<Finding> found) {
    Map<String, List<GoPackage>> byModule =
        take(absent, each -> each.has(PackageError.Kind.MISSING_SUM)).stream()
            .collect(
                Collectors.groupingBy(
                    each -> each.copy().name(), TreeMap::new, Collectors.toList()));
    context.project().packages().values().stream()
        .filter(
            each -> each.origin() == Origin.EXTERNAL && modules.lacksGoModSum(each.copy().name()))
        .forEach(
            each ->
                byModule.computeIfAbsent(each.copy().name(), name -> new ArrayList<>()).add(each));
    byModule.forEach(
        (name, packages) ->
            found.add(
                draft(name, packages)
                    .titled("Checksum missing", "go.sum has no line for " + Labels.brief(name))
                    .clues(List.of(name))
                    .fix(true, "Restore the line", new Change.Relock())
                    .advisesFixOf(
                        name,
                        "go.sum lacks a line for "
                            + modules.selected(name).map(ModuleVersion::toString).orElse(name)
                            + ", so Go stops with \"missing go.sum entry\".",
                        "To restore it without changing any version")));
  }

  private boolean notDownloaded(GoPackage each) {
    return each.has(PackageError.Kind.NOT_DOWNLOADED)
        || (context.project().needsDownload()
            && !modules.lazy()
            && !context.selection().complete()
            && ImportPaths.hasHost(each.path()));
  }

  private Finding download(List<GoPackage> packages) {
    List<String> names =
        packages.stream().map(each -> each.copy().name()).distinct().sorted().toList();
    return Finding.of(NOT_DOWNLOADED, Severity.WARNING, context.project().name())
        .titled(
            "Not downloaded",
            Words.count(names.size(), "module")
                + (names.size() == 1 ? " is" : " are")
                + " not in the module cache")
        .formerly(
            MissingPackages.KIND,
            Stream.concat(names.stream(), packages.stream().map(GoPackage::path)).toList())
        .at(context.entriesOf(names.get(0)))
        .madeOf(names)
        .fix(true, "Download", new Change.Mend(Remedy.DOWNLOAD, "", ""))
        .advisesFix(
            "The module cache lacks "
                + Words.some(names)
                + ". Go would download that by itself, but until then its code cannot be checked.",
            "Download");
  }

  /** A module in the build lacks a package that something imports from it. */
  private void dropped(List<GoPackage> absent, List<Finding> found) {
    Map<List<String>, List<GoPackage>> byPair = new LinkedHashMap<>();
    for (GoPackage each :
        take(
            absent,
            each ->
                each.has(PackageError.Kind.NOT_FOUND)
                    && each.copy().version() != null
                    && context.project().dependency(each.copy().name()).isPresent())) {
      context.graph().importersOf(each).stream()
          .map(importer -> importer.origin() == Origin.LOCAL ? "" : importer.copy().name())
          .distinct()
          .forEach(
              importer ->
                  byPair
                      .computeIfAbsent(
                          List.of(importer, each.copy().name()), key -> new ArrayList<>())
                      .add(each));
      if (context.graph().importersOf(each).isEmpty()) {
        absent.add(each);
      }
    }
    byPair.forEach(
        (pair, packages) ->
            found.add(
                dropped(
                    pair.get(0),
                    context.project().dependency(pair.get(1)).orElseThrow(),
                    packages)));
  }

  private Finding dropped(String importer, Dependency provider, List<GoPackage> packages) {
    String name = provider.name();
    String path = packages.get(0).path();
    String subject = packages.size() == 1 ? path : name;
    String lacks =
        name
            + " "
            + provider.version()
            + " has no package "
            + Words.some(
                packages.stream()
                    .map(
                        each ->
                            each.path().equals(name)
                                ? "at its root"
                                : ImportPaths.below(each.path(), name))
                    .toList());
    Finding.Draft draft =
        draft(subject, packages)
            .atEachSite(name)
            .in(name)
            .titled(
                "Missing",
                Labels.brief(name)
                    + " "
                    + Versions.shorten(String.valueOf(provider.version()))
                    + " lacks "
                    + Labels.last(path));
    if (modules
            .cache()
            .downloadHas(new ModuleVersion(name, String.valueOf(provider.version())), path)
        && provider.source() == null) {
      return draft.says(
          "The module cache has lost "
              + path
              + ", which is in the download of "
              + name
              + " "
              + provider.version()
              + ".",
          "Empty the cache with go clean -modcache, and download again.");
    }
    Optional<String> asked = versionAsked(importer, name);
    String message =
        lacks
            + ", which "
            + (importer.isEmpty() ? "your code" : withOldVersion(importer))
            + " imports."
            + asked
                .filter(version -> !version.equals(provider.version()))
                .map(version -> " That was written for " + version + ".")
                .orElse("");
    boolean movedOn =
        asked
            .filter(version -> Versions.compare(version, String.valueOf(provider.version())) < 0)
            .isPresent();

    if (movedOn && free(importer)) {
      return draft
          .fix(
              true,
              "Raise " + Labels.brief(importer),
              new Change.Mend(Remedy.RAISE_IMPORTER, importer, path))
          .advisesFixOf(subject, message, "Raise " + Labels.brief(importer) + " to match");
    }
    if (movedOn || !free(name)) {
      return draft.says(
          message,
          "A pin or a replace holds "
              + (movedOn ? importer : name)
              + " at its version. Change the pin or the replace.");
    }
    Optional<String> older =
        modules.cache().versionsOf(name).stream()
            .filter(version -> Versions.compare(version, String.valueOf(provider.version())) < 0)
            .filter(version -> hasPackage(new ModuleVersion(name, version), path))
            .max(Versions::compare);
    return older.isPresent()
        ? draft.says(
            message + " " + older.get() + " still had it.",
            "Change the import, or go back to that version.")
        : draft
            .fix(true, "Find the package", new Change.Mend(Remedy.PROVIDE, name, path))
            .advisesFixOf(
                subject,
                message,
                "If the import is right, a later version or a module that was split off has it");
  }

  private Optional<String> versionAsked(String asker, String module) {
    return context.selection().requirementsOn(module).stream()
        .filter(chain -> chain.get(chain.size() - 2).equals(modules.selected(asker).orElse(null)))
        .map(chain -> chain.get(chain.size() - 1).version())
        .findFirst();
  }

  /**
   * A version from before modules does not say what it was written for, which makes it the likelier
   * culprit.
   */
  private String withOldVersion(String importer) {
    return modules
        .selected(importer)
        .filter(module -> module.version().endsWith("+incompatible"))
        .map(ModuleVersion::toString)
        .orElse(importer);
  }

  private boolean hasPackage(ModuleVersion module, String path) {
    Optional<Path> code = modules.cache().code(module);
    return code.isPresent()
        && !GoFiles.in(code.get().resolve(ImportPaths.below(path, module.path()))).isEmpty();
  }

  private boolean free(String name) {
    return context
        .project()
        .dependency(name)
        .filter(each -> !each.pinned() && each.source() == null)
        .isPresent();
  }

  private Finding.Draft draft(String subject, List<GoPackage> packages) {
    List<String> paths = packages.stream().map(GoPackage::path).toList();
    return Finding.of(
            MissingPackages.KIND,
            packages.stream().allMatch(context::onlyForTools) ? Severity.WARNING : Severity.ERROR,
            subject)
        .in(subject)
        .about(packages)
        .clues(paths)
        .madeOf(paths)
        .formerly(
            MissingPackages.KIND,
            Stream.concat(paths.stream(), packages.stream().map(each -> each.copy().name()))
                .toList())
        .at(packages.stream().limit(3).flatMap(each -> context.importsOf(each).stream()).toList());
  }
}
