package vendorscope.internal.finding.rules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import vendorscope.internal.change.Change;
import vendorscope.internal.finding.Explainer;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.FindingKind.Trait;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.Duplicate;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.load.Libraries;
import vendorscope.internal.load.Placement;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.source.Sameness;

/** {@code duplicate}: one import path in several places. */
record DuplicateCopies(RuleContext context) {
  static final FindingKind KIND =
      new FindingKind(
              "duplicate",
              "One import path is in several places. Each copy that is linked has its own types,"
                  + " its own variables and its own init.",
              Trait.TAKES_A_DECISION,
              Trait.OF_COPIES,
              Trait.HAS_BADGE)
          .explaining(Explainer.PANIC + "|" + Explainer.TYPES);

  static final Rule LOADED =
      new Rule(KIND, "duplicates", context -> new DuplicateCopies(context).loaded());

  static final Rule ON_DISK =
      new Rule(
          KIND,
          "copies on disk",
          context -> new DuplicateCopies(context).onDisk(),
          Rule.Need.OTHER_FILES);

  /** What is loaded, path by path. */
  List<Finding> loaded() {
    List<Finding> found = new ArrayList<>();
    for (Duplicate duplicate : context.graph().duplicates().all()) {
      for (String path : duplicate.majors() ? List.<String>of() : duplicate.paths()) {
        List<GoPackage> copies =
            duplicate.packages().stream().filter(each -> each.path().equals(path)).toList();
        // Rewritten imports are paths of their own, and so a renamed copy.
        if (copies.stream().map(each -> ImportPaths.unvendored(each.id())).distinct().count()
                < copies.size()
            && (!context.linkingSeveral(copies).isEmpty() || !linksToOneFolder(copies))) {
          found.add(loaded(duplicate, path, copies));
        }
      }
    }
    return found;
  }

  private static boolean linksToOneFolder(List<GoPackage> copies) {
    return copies.stream()
            .map(GoPackage::dir)
            .filter(Objects::nonNull)
            .map(FileTrees::real)
            .distinct()
            .count()
        == 1;
  }

  /** What merely lies on disk, library by library. */
  List<Finding> onDisk() {
    Set<String> loaded =
        context.graph().duplicates().all().stream()
            .filter(each -> !each.majors())
            .map(Duplicate::name)
            .collect(Collectors.toSet());
    List<Finding> found = new ArrayList<>();
    Libraries.duplicated(context.placements())
        .forEach(
            (name, placements) -> {
              if (!loaded.contains(name)) {
                context.progress().checkCancelled();
                found.add(onDisk(name, placements));
              }
            });
    return found;
  }

  private Finding loaded(Duplicate duplicate, String path, List<GoPackage> copies) {
    List<GoPackage> programs = context.linkingSeveral(copies);
    List<GoPackage> outside =
        copies.stream()
            .filter(each -> each.origin() == Origin.EXTERNAL)
            .flatMap(each -> context.graph().importersOf(each).stream())
            .filter(
                each ->
                    !each.copy().name().equals(duplicate.name()) && each.origin() != Origin.LOCAL)
            .toList();
    Finding.Draft draft =
        Finding.of(KIND, programs.isEmpty() ? Severity.NOTE : Severity.WARNING, path)
            .titled(
                copies.size() + " copies",
                Labels.within(duplicate.name(), path)
                    + (programs.isEmpty() ? ": in separate programs" : ": in one program"))
            .in(duplicate.name())
            .about(copies)
            .madeOf(copies.stream().map(each -> path + " in " + each.copy().place()).toList())
            .clues(copies.stream().map(GoPackage::id).toList());
    copies.forEach(
        each ->
            draft.at(
                each.files().stream()
                    .limit(1)
                    .map(file -> new Site(file, 1, "the copy in " + each.copy().place()))
                    .toList()));
    if (!outside.isEmpty()) {
      draft.fix(
          context.withManifest(
              "Vendor " + Labels.brief(outside.get(0).copy().name()),
              new Change.Adopt(outside.get(0).path())));
    }
    return draft.says(
        path
            + " loads from "
            + Words.count(copies.size(), "place")
            + ": "
            + Words.some(copies.stream().map(each -> RuleContext.place(each.copy())).toList())
            + ". "
            + Sameness.of(copies.stream().map(GoPackage::dir).filter(Objects::nonNull).toList())
                .sentence()
            + (programs.isEmpty()
                ? " No program contains more than one of them."
                : " "
                    + context.names(programs)
                    + " "
                    + (programs.size() == 1 ? "links" : "link")
                    + " more than one, and each has its own types and its own init."),
        linksToOneFolder(copies)
            ? Note.of("One is a link to the other. Import it in one way, or remove the link.")
            : outside.isEmpty()
                ? Finding.keepOneCopy("", "Keep one copy", duplicate.name())
                : Note.of(
                    Labels.brief(outside.get(0).copy().name())
                        + " is in GOPATH and cannot see vendor/.",
                    new Advice("Vendor it too", new Action.Fix(KIND.word(), path))));
  }

  private Finding onDisk(String name, List<Placement> placements) {
    List<Copy> copies =
        placements.stream().map(Placement::copy).distinct().sorted(Copy.MANAGED_FIRST).toList();
    Map<String, List<Path>> byPath =
        placements.stream()
            .collect(
                Collectors.groupingBy(
                    Placement::path,
                    TreeMap::new,
                    Collectors.mapping(Placement::dir, Collectors.toList())));
    Sameness sameness = Sameness.IDENTICAL;
    for (List<Path> dirs : byPath.values()) {
      if (sameness != Sameness.DIFFERENT) {
        sameness = sameness.worse(Sameness.of(dirs));
      }
    }
    return Finding.of(KIND, Severity.NOTE, byPath.size() == 1 ? placements.get(0).path() : name)
        .titled(copies.size() + " copies on disk", Labels.brief(name) + ": no package loads twice")
        .in(name)
        .madeOf(copies.stream().map(copy -> name + " in " + copy.place()).toList())
        .about(
            context.project().packages().values().stream()
                .filter(each -> each.copy().name().equals(name) && each.origin() != Origin.MISSING)
                .toList())
        .at(
            copies.stream()
                .flatMap(
                    copy ->
                        placements.stream()
                            .filter(each -> each.copy().equals(copy))
                            .flatMap(each -> GoFiles.in(each.dir()).stream())
                            .limit(1)
                            .map(file -> new Site(file, 1, "the copy in " + copy.place())))
                .toList())
        .says(
            name
                + " is in "
                + Words.count(copies.size(), "place")
                + ": "
                + Words.some(copies.stream().map(RuleContext::place).toList())
                + ". "
                + sameness.sentence()
                + " This build loads none of its packages twice, so it does no harm yet.",
            copies.stream().filter(copy -> copy.origin() == Origin.VENDOR).count() > 1
                ? Finding.keepOneCopy("", "To keep one copy", name)
                : Note.of("The vendored copy hides the one in GOPATH."));
  }
}
