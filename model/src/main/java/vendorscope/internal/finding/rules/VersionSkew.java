package vendorscope.internal.finding.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import vendorscope.internal.change.Change;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.MainModules;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;

/**
 * {@code version-skew}: modules that have a dependency at different versions, or a member that its
 * workspace builds with more than it asks for.
 */
record VersionSkew(Project project) {
  static final FindingKind KIND =
      new FindingKind(
          "version-skew",
          "The modules of one repository ask for different versions of a dependency, so they are"
              + " not all built and tested with the same code.");

  static final Rule RULE =
      new Rule(
          KIND,
          "versions across modules",
          context -> new VersionSkew(context.project()).find(),
          Rule.Need.WHOLE_REPOSITORY);

  List<Finding> find() {
    MainModules modules = project.modules();
    return project.dependencies().stream()
        .map(Dependency::name)
        .filter(name -> modules.several() && modules.skewed(name))
        .map(this::finding)
        .toList();
  }

  private Finding finding(String name) {
    List<MainModules.Use> uses = project.modules().usesOf(name);
    List<String> versions = project.modules().versionsOf(name);
    String highest = versions.get(0);
    boolean pinned = uses.stream().anyMatch(MainModules.Use::pinned);
    String who = String.join("; ", project.modules().whoHas(name, project, Words::some));
    Set<Advice.Flag> flags = Advice.flagsFor(project);
    Change align = pinned ? new Change.Pin(name, highest, null) : new Change.Use(name, highest);
    return Finding.of(KIND, Severity.NOTE, name)
        .titled(
            "Versions differ",
            Labels.brief(name)
                + " at "
                + Words.count(
                    Stream.concat(
                            versions.stream(),
                            uses.stream().filter(use -> !use.pinned()).map(MainModules.Use::asks))
                        .distinct()
                        .count(),
                    "version"))
        .in(name)
        .at(
            uses.stream()
                .sorted(Comparator.comparing(MainModules.Use::asks, Versions::compare))
                .map(use -> new Site(use.file(), use.line(), "requires " + use.asks()))
                .toList())
        .fix(!pinned, "Align at " + Versions.shorten(highest), align)
        .says(
            versions.size() > 1
                ? "The modules have " + name + " at different versions: " + who + "."
                : "The workspace builds with "
                    + name
                    + " "
                    + highest
                    + ", but its members ask for "
                    + who
                    + ". Outside the workspace each gets what it asks for.",
            Note.of(
                pinned ? "A pin holds some of them." : "",
                new Advice(pinned ? "To give all the same one" : "Align them", align, flags)));
  }
}
