package vendorscope.internal.finding;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import vendorscope.internal.change.Forbid;
import vendorscope.internal.graph.Breach;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.OwnCode;
import vendorscope.internal.graph.RuleBook;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.settings.ProjectSettings;
import vendorscope.internal.tool.settings.StoredName;
import vendorscope.internal.tool.settings.StoredRule;

/**
 * How a project stands to a rule that is about to be written.
 *
 * @param known whether the project has that rule already, whose exceptions then count too
 * @param cases the imports that break it
 * @param exceptions the packages that have those, as a rule would list them
 * @param doubts why it may not mean what was intended, as sentences
 */
public record RuleTrial(
    StoredRule rule,
    boolean known,
    List<Case> cases,
    List<String> exceptions,
    List<String> doubts,
    String build) {
  /** One import that breaks the rule: its chain in words, and its lines. */
  public record Case(String chain, List<Site> sites) {
    /** Such as "a.go:3 and b.go:7". */
    public String lines(Project project) {
      return Words.some(sites.stream().map(site -> site.describe(project)).toList());
    }
  }

  /** Reads the files that break it. Fails if the rule has a fault, or is for no package. */
  public static RuleTrial of(ImportGraph graph, StoredRule rule) {
    rule.fault()
        .ifPresent(
            fault -> {
              throw new InputException(fault);
            });
    RuleBook rules = graph.rules();
    OwnCode code = graph.ownCode();
    List<StoredName> folders = new ArrayList<>(rule.from());
    folders.addAll(rule.except());
    if (rule.deny().relative()) {
      folders.add(rule.deny());
    }
    for (StoredName name : folders) {
      if (rules.namesNothing(name)) {
        throw new InputException(name.written() + " names none of the project's packages.");
      }
    }
    List<StoredRule> same =
        ProjectSettings.of(graph.project()).rules().all().stream()
            .filter(rule::sameAs)
            .limit(1)
            .toList();
    List<StoredName> except =
        Stream.concat(same.stream(), Stream.of(rule))
            .flatMap(each -> each.except().stream())
            .toList();
    List<Breach> breaches = rules.judge(rule.unsaved(except, "")).breaches();
    return new RuleTrial(
        rule,
        !same.isEmpty(),
        breaches.stream()
            .map(
                each ->
                    new Case(
                        each.chainWords(code),
                        each.sites().stream()
                            .map(site -> new Site(site.file(), site.line(), ""))
                            .toList()))
            .toList(),
        breaches.stream().map(each -> rules.patternFor(each.importer())).distinct().toList(),
        doubts(graph, rule),
        graph.project().target().describe());
  }

  private static List<String> doubts(ImportGraph graph, StoredRule rule) {
    Collection<GoPackage> packages = graph.project().packages().values();
    String deny = rule.deny().written();
    List<String> doubts = new ArrayList<>();
    if (!deny.equals(Breach.CGO.path())
        && packages.stream().noneMatch(graph.rules().denies(rule))) {
      boolean below = packages.stream().anyMatch(each -> ImportPaths.within(each.path(), deny));
      doubts.add(
          "No package in this build matches "
              + deny
              + (below ? ", but " + deny + "/... matches some." : "."));
    }
    if (graph.rules().deniesAllItBinds(rule)) {
      doubts.add("It is for no package but those that it denies, which may import each other.");
    }
    List<String> unseen = graph.rules().unseen(rule);
    if (!unseen.isEmpty()) {
      doubts.add(
          "The code of "
              + Words.some(unseen)
              + " is not there, so a chain through it is not seen.");
    }
    return doubts;
  }

  /** What breaks it, in a sentence or two. */
  public String summary() {
    return (known ? "The project has this rule already. " : "")
        + "On "
        + build
        + ", "
        + (cases.isEmpty()
            ? "no import breaks it today. Those of tests do not count."
            : Words.count(cases.size(), "import")
                + (cases.size() == 1 ? " breaks" : " break")
                + " it today:");
  }

  /** The change that writes the rule, if wanted with what breaks it today as further exceptions. */
  public Forbid change(String reason, boolean excepting) {
    List<StoredName> except = new ArrayList<>(rule.except());
    if (excepting) {
      exceptions.forEach(folder -> except.add(new StoredName(folder, 0)));
    }
    return new Forbid(rule.unsaved(except, reason));
  }
}
