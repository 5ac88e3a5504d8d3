package vendorscope.internal.finding.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.FindingKind.Trait;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.finding.Switches;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.save.Note;

/** {@code case-collision}: import paths that differ only in case. */
record CaseCollisions(RuleContext context) {
  static final FindingKind KIND =
      new FindingKind(
              "case-collision",
              "Two import paths differ only in case. Go refuses to build both, and on macOS and"
                  + " Windows they share one folder.",
              Trait.ROOT_CAUSE)
          .explaining("case-insensitive");

  static final Rule RULE =
      new Rule(KIND, "the case of import paths", context -> new CaseCollisions(context).find());

  List<Finding> find() {
    List<Finding> found = new ArrayList<>();
    for (List<GoPackage> twins :
        context.nonStandard().stream()
            .collect(
                Collectors.groupingBy(
                    each -> each.path().toLowerCase(Locale.ROOT),
                    TreeMap::new,
                    Collectors.toList()))
            .values()) {
      if (twins.stream().map(GoPackage::path).distinct().count() > 1) {
        found.add(collision(twins));
      }
    }
    if (!context.modules()) {
      for (List<String> names :
          context.project().dependencies().stream()
              .map(Dependency::name)
              .collect(Collectors.groupingBy(name -> name.toLowerCase(Locale.ROOT)))
              .values()) {
        if (names.size() > 1 && found.stream().noneMatch(each -> names.contains(each.library()))) {
          found.add(listedTwice(names));
        }
      }
    }
    return found;
  }

  private Finding listedTwice(List<String> names) {
    return Finding.of(KIND, Severity.WARNING, names.get(0))
        .titled("Paths differ in case", Labels.brief(names.get(0)) + " is listed in two spellings")
        .in(names.get(0))
        .at(names.stream().flatMap(name -> context.entriesOf(name).stream()).toList())
        .says(
            String.join(" and ", names)
                + " differ only in case. This build loads just one, but on macOS and Windows they"
                + " share a folder.",
            "Remove the one that is not needed.");
  }

  /** In different vendor folders the two have different ids, and Go lets them through. */
  private Finding collision(List<GoPackage> twins) {
    boolean refused =
        twins.stream().map(each -> each.id().toLowerCase(Locale.ROOT)).distinct().count()
            < twins.size();
    List<String> paths = twins.stream().map(GoPackage::path).distinct().toList();
    return Finding.of(KIND, refused ? Severity.ERROR : Severity.WARNING, paths.get(0))
        .titled(
            "Paths differ in case",
            Labels.brief(paths.get(0)) + " and " + Labels.brief(paths.get(1)))
        .in(twins.get(0).copy().name())
        .about(twins)
        .clues(paths)
        .at(twins.stream().flatMap(this::sitesOf).toList())
        .says(
            String.join(" and ", paths)
                + " differ only in case. "
                + (refused
                    ? "Go refuses to build both."
                    : "They are in different vendor folders, so Go builds them, as two separate"
                        + " packages."),
            twins.stream().allMatch(each -> each.origin() == Origin.LOCAL)
                ? Note.of("Rename one of the folders.")
                : Note.of(
                    "Change the imports to one spelling, or update the dependency that has the"
                        + " other.",
                    Switches.advice(context.graph(), twins).stream().toArray(Advice[]::new)));
  }

  private Stream<Site> sitesOf(GoPackage twin) {
    return context.graph().importersOf(twin).isEmpty()
        ? twin.files().stream()
            .limit(1)
            .map(file -> new Site(file, 1, "is in " + Labels.last(twin.path())))
        : context.importsOf(twin).stream().limit(5);
  }
}
