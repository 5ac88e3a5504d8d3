package vendorscope.internal.view.tour;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.fact.Glossary;
import vendorscope.internal.fact.Glossary.Term;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingGroup;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.graph.Census;
import vendorscope.internal.graph.Focus;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Scope;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.library.Library;
import vendorscope.internal.library.Synopsis;
import vendorscope.internal.load.Adapters;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Tool;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.syntax.Code;
import vendorscope.internal.source.syntax.GoParser;
import vendorscope.internal.tool.ToolGuide;
import vendorscope.internal.view.tour.TourStep.Item;

/** Writes the tour from what lies on disk. Steps with nothing to say are left out. */
public final class Tour {
  private static final int LISTED = 6;
  private static final int TRAPS = 4;

  private final Project project;
  private final Glossary glossary;
  private final @Nullable ToolGuide tool;
  private final OwnCode own;

  /** The project's own packages that import each dependency, the most imported dependency first. */
  private final Map<String, Set<GoPackage>> users = new LinkedHashMap<>();

  private Tour(ImportGraph graph, Code code) {
    project = graph.project();
    glossary = new Glossary(project, graph.duplicates().all());
    tool = Adapters.of(project.tool()).map(adapter -> adapter.guide(project)).orElse(null);
    own = new OwnCode(graph, code);
    Map<String, Set<GoPackage>> all = new TreeMap<>();
    own.packages()
        .forEach(
            importer ->
                graph.importsOf(importer).stream()
                    .filter(OwnCode::foreign)
                    .forEach(
                        each ->
                            all.computeIfAbsent(each.copy().name(), key -> new LinkedHashSet<>())
                                .add(importer)));
    all.entrySet().stream()
        .sorted(Comparator.comparingInt(each -> -each.getValue().size()))
        .forEach(each -> users.put(each.getKey(), each.getValue()));
  }

  /** {@code findings} has the worst first. */
  public static List<TourStep> of(
      ImportGraph graph, List<Finding> findings, Environment environment, Progress progress) {
    Tour tour = new Tour(graph, new Code(graph.project(), new GoParser(environment), progress));
    return Stream.of(
            tour.project(),
            tour.own.programs(),
            tour.own.layers(),
            tour.dependencies(),
            tour.pins(),
            tour.traps(findings),
            tour.changing())
        .filter(step -> !step.items().isEmpty())
        .toList();
  }

  private TourStep project() {
    long direct = project.dependencies().stream().filter(Dependency::direct).count();
    int all = project.dependencies().size();
    List<Item> items = new ArrayList<>();
    items.add(
        Item.of(
            "",
            "Its own code is "
                + Words.count(own.packages().size(), "package")
                + " on "
                + project.target().describe()
                + "; a package is one folder of Go files. "
                + (tool == null
                    ? "No dependency tool manages it."
                    : all == 0
                        ? "It uses " + tool.title() + ", and lists no dependencies."
                        : "It is managed with "
                            + tool.title()
                            + ", and has "
                            + Census.of(project).describe()
                            + ".")));
    Stream.of(Term.MANIFEST, Term.LOCK, Term.VENDOR, Term.INDIRECT)
        .filter(
            term ->
                term == Term.VENDOR
                    ? !users.isEmpty()
                    : all > 0 && (term != Term.INDIRECT || direct < all))
        .forEach(
            term ->
                items.add(
                    Item.of(
                        term.title(),
                        glossary.explain(term, example().map(Dependency::name).orElse("")))));
    return new TourStep(
        "project",
        "What " + Labels.last(project.name()) + " is",
        Synopsis.ofLibrary(project.root()).orElse(""),
        items,
        Scope.WHOLE);
  }

  private TourStep dependencies() {
    List<Subject> top =
        users.keySet().stream()
            .limit(LISTED)
            .map(name -> Subject.dependency(project, name))
            .toList();
    List<Item> items =
        top.stream()
            .map(
                subject -> {
                  Library library = Library.of(subject.copies().get(0));
                  Set<GoPackage> importers = users.getOrDefault(subject.name(), Set.of());
                  return Item.showing(
                      (subject.name() + " " + Versions.shorten(library.version())).strip(),
                      library.synopsis().map(OwnCode::closed).orElse("")
                          + " Imported by "
                          + own.names(importers)
                          + own.mostUsed(importers, Set.copyOf(subject.packages()))
                          + ".",
                      Scope.WHOLE.withFocus(Focus.around(subject, 1, 1)));
                })
            .toList();
    return new TourStep(
        "dependencies",
        "The dependencies that matter most",
        "The project's own code imports "
            + Words.count(users.size(), "dependency")
            + "."
            + (users.size() > LISTED ? " These are the ones that most of its packages use." : ""),
        items,
        Scope.WHOLE.withFocus(
            Focus.around(
                new Subject(
                    Subject.Kind.GROUP,
                    "the main dependencies",
                    null,
                    Stream.concat(
                            own.packages().stream(),
                            top.stream().flatMap(each -> each.packages().stream()))
                        .toList()),
                0,
                0)));
  }

  private TourStep pins() {
    List<Dependency> pinned =
        project.dependencies().stream()
            .filter(Dependency::pinned)
            .sorted(
                Comparator.comparing(
                        (Dependency each) -> requireNonNull(each.pin()).reason() == null)
                    .thenComparingInt(each -> -users.getOrDefault(each.name(), Set.of()).size()))
            .toList();
    List<Item> items = new ArrayList<>();
    List<GoPackage> shown = new ArrayList<>();
    for (Dependency each : pinned.stream().limit(LISTED).toList()) {
      Dependency.Pin pin = requireNonNull(each.pin());
      Subject subject = Subject.dependency(project, each.name());
      shown.addAll(subject.packages());
      items.add(
          new Item(
              each.name()
                  + " at "
                  + Versions.shorten(
                      requireNonNullElse(
                          each.shortVersion(),
                          requireNonNullElse(each.constraint(), "one version"))),
              (pin.reason() == null
                      ? "No reason is recorded."
                      : "The reason given: " + OwnCode.closed(pin.reason()))
                  + (pin.replaced() == null
                      ? ""
                      : " Without the pin the manifest asks for " + pin.replaced() + "."),
              "",
              subject.packages().isEmpty() ? null : Scope.WHOLE.withFocus(Focus.pathsTo(subject))));
    }
    return new TourStep(
        "pins",
        "What is pinned, and why",
        "A pin holds a dependency at one version through updates, so find out why before you move"
            + " one. "
            + Words.count(pinned.size(), "dependency")
            + (pinned.size() == 1 ? " is" : " are")
            + " pinned here"
            + (pinned.size() > LISTED
                ? "; those with a reason come first, then the most used."
                : "."),
        items,
        around("the pinned dependencies", shown, ImportGraph.UNLIMITED));
  }

  /**
   * A note is harmless as it stands. Of those only majors are worth a newcomer's time, since it is
   * easy to import the wrong one.
   */
  private TourStep traps(List<Finding> findings) {
    List<FindingGroup> groups =
        FindingGroup.of(
            findings.stream()
                .filter(
                    each ->
                        each.accepted() == null
                            && (each.severity() != Severity.NOTE
                                || each.kind() == FindingKind.MAJOR_VERSIONS))
                .toList());
    Set<FindingKind> explained = new HashSet<>();
    List<FindingGroup> top = groups.stream().limit(TRAPS).toList();
    List<Item> items = new ArrayList<>();
    for (FindingGroup group : top) {
      Finding worst = group.worst();
      items.add(
          new Item(
              worst.title() + " – " + worst.summary(),
              worst.message()
                  + (explained.add(worst.kind()) && worst.kind().is(FindingKind.Trait.SURPRISING)
                      ? " " + worst.kind().meaning()
                      : ""),
              "",
              worst.packages().isEmpty()
                  ? null
                  : around(
                      Labels.brief(worst.subject()), worst.packages(), ImportGraph.UNLIMITED)));
    }
    return new TourStep(
        "traps",
        "What to be careful with",
        groups.size() > TRAPS
            ? "The worst " + TRAPS + " of " + groups.size() + "; the findings have the rest."
            : "",
        items,
        around(
            "the traps",
            top.stream().flatMap(group -> group.worst().packages().stream()).toList(),
            ImportGraph.UNLIMITED));
  }

  private TourStep changing() {
    boolean modules = project.tool() == Tool.MODULES;
    if (tool == null) {
      return new TourStep(
          "changing",
          "Changing a dependency",
          "",
          users.isEmpty()
              ? List.of()
              : List.of(
                  new Item(
                      "Create a manifest first",
                      "Nothing records which versions the project uses. Vendorscope can work one"
                          + " out from the imports:",
                      "vendorscope init",
                      null)),
          Scope.WHOLE);
    }
    Optional<Dependency> example = example();
    String name = example.map(Dependency::name).orElse("IMPORT/PATH");
    String version =
        example
            .map(each -> modules ? each.version() : requireNonNullElse(each.revision(), "COMMIT"))
            .orElse(modules ? "VERSION" : "COMMIT");
    BiFunction<String, ToolGuide.Recipe, Item> item =
        (heading, recipe) ->
            new Item(
                heading,
                recipe.with(name, version).first(),
                recipe.with(name, version).command(),
                null);
    List<Item> items =
        new ArrayList<>(
            List.of(
                item.apply("Add", tool.add()),
                item.apply("Update", tool.update()),
                item.apply("Pin", tool.pin())));
    items.add(
        new Item(
            "With Vendorscope",
            (modules ? "" : tool.title() + " is no longer maintained. ")
                + "The commands add, update and pin, and the same in the window, write these files"
                + " too. This shows a change without making it:",
            "vendorscope update " + name + " --dry-run",
            null));
    return new TourStep(
        "changing",
        "Changing a dependency",
        "With "
            + tool.title()
            + ", in the project's folder"
            + (example.isEmpty() ? "." : ", taking " + Labels.brief(name) + " as the example."),
        items,
        example
            .map(
                each ->
                    Scope.WHOLE.withFocus(Focus.pathsTo(Subject.dependency(project, each.name()))))
            .orElse(Scope.WHOLE));
  }

  /** The most used dependency that is free to move. */
  private Optional<Dependency> example() {
    return users.keySet().stream()
        .flatMap(name -> project.dependency(name).stream())
        .filter(
            each ->
                !each.pinned()
                    && each.source() == null
                    && each.shortVersion() != null
                    && ImportPaths.wellFormed(each.name()))
        .findFirst();
  }

  private static Scope around(String label, List<GoPackage> packages, int up) {
    return packages.isEmpty()
        ? Scope.WHOLE
        : Scope.WHOLE.withFocus(
            Focus.around(new Subject(Subject.Kind.GROUP, label, null, packages), up, 0));
  }
}
