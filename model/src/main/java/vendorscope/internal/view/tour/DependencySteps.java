package vendorscope.internal.view.tour;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.change.Change;
import vendorscope.internal.fact.Glossary;
import vendorscope.internal.fact.Glossary.Term;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingGroup;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.rules.Rules;
import vendorscope.internal.graph.Census;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Role;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.library.Library;
import vendorscope.internal.load.Adapters;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.size.Sizes;
import vendorscope.internal.tool.ToolGuide;
import vendorscope.internal.view.tour.TourStep.Item;
import vendorscope.internal.view.tour.TourStep.Picture;

/** The steps about the project's dependencies. */
final class DependencySteps {
  private static final int LISTED = 5;
  private static final int TRAPS = 4;

  /** A smaller part of the treemap, in percent, is not what makes a build large. */
  private static final int LEAST_SHARE = 2;

  private final ImportGraph graph;
  private final Project project;
  private final Glossary glossary;

  /** How many shipped packages import each dependency, the most imported first. */
  private final Map<String, Long> users = new LinkedHashMap<>();

  DependencySteps(ImportGraph graph, Glossary glossary) {
    this.graph = graph;
    this.glossary = glossary;
    project = graph.project();
    graph.ownCode().packages(Role.SHIPS).stream()
        .flatMap(
            own ->
                own.imports().stream()
                    .flatMap(id -> Stream.ofNullable(project.packages().get(id)))
                    .filter(each -> each.origin().foreign())
                    .map(each -> each.copy().name())
                    .distinct())
        .collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .forEach(each -> users.put(each.getKey(), each.getValue()));
  }

  Optional<TourStep> dependencies() {
    if (users.isEmpty()) {
      return Optional.empty();
    }

    long direct = users.size();
    long shipped = graph.shipping().dependencyNames().size();
    long indirect = shipped - direct;
    long aside = Census.of(project).inBuild().size() - shipped;
    Sentences text =
        new Sentences()
            .say(
                (aside == 0 ? "Its own code imports " : "The code that ships imports ")
                    + Words.count(direct, "dependency"));
    if (indirect > 0) {
      text.say(", which bring " + indirect + " ")
          .word("indirect", glossary.explain(Term.INDIRECT, ""))
          .say(indirect == 1 ? " one" : " ones");
    }
    text.say(
            aside == 0 ? "." : ". Another " + aside + (aside == 1 ? " does" : " do") + " not ship.")
        .say(users.size() > LISTED ? " The code that ships relies most on these:" : "");
    List<Item> items =
        users.keySet().stream()
            .limit(LISTED)
            .map(name -> Subject.dependency(project, name))
            .map(this::reliedOn)
            .toList();
    return Optional.of(new TourStep("dependencies", "What it builds on", text, items, Picture.MAP));
  }

  Optional<TourStep> size(Sizes lines) {
    Optional<GoPackage> main = graph.ownCode().mainProgram();
    Sizes sizes = main.map(lines::linkedInto).orElseGet(lines::shipped);
    long foreign = sizes.of(Origin::foreign);
    long own = sizes.of(origin -> origin == Origin.LOCAL);
    long standard = sizes.total() - foreign - own;
    List<Item> items =
        sizes.parts().entrySet().stream()
            .filter(part -> 100 * part.getValue() >= LEAST_SHARE * (foreign + own))
            .map(part -> Subject.dependency(project, part.getKey()))
            .filter(part -> !part.packages().isEmpty() && part.foreign())
            .limit(LISTED)
            .map(part -> Item.of(part.label(), part, amount(sizes, part)))
            .toList();
    if (foreign == 0) {
      return Optional.empty();
    }
    Sentences text =
        new Sentences()
            .say(
                main.isEmpty()
                    ? "What ships has "
                    : graph.ownCode().programs().size() > 1
                        ? "The main program is built from "
                        : "The program is built from ")
            .say(sizes.unit().describe(sizes.total()) + " of Go. ")
            .say("Its own code is " + sizes.share(own) + " of that")
            .say((standard == 0 ? " and" : ",") + " its dependencies " + sizes.share(foreign))
            .say(standard == 0 ? "." : " and the standard library " + sizes.share(standard) + ".")
            .say(items.isEmpty() ? "" : " The largest dependencies:");
    return Optional.of(
        new TourStep(
            "size",
            "What makes it large",
            text.phrases(),
            items,
            Picture.SIZE,
            main.map(GoPackage::id).orElse(null)));
  }

  private static String amount(Sizes sizes, Subject dependency) {
    long lines = sizes.of(dependency.packages());
    long copies =
        dependency.packages().stream()
            .filter(sizes.packages()::containsKey)
            .map(GoPackage::copy)
            .distinct()
            .count();
    return sizes.unit().describe(lines)
        + (copies > 1 ? " in " + copies + " copies" : "")
        + ", "
        + sizes.share(lines);
  }

  /**
   * A pin of something that this build does not load has no place on the map, so it is only
   * counted.
   */
  Optional<TourStep> pins() {
    List<Dependency> pinned = project.dependencies().stream().filter(Dependency::pinned).toList();
    List<Item> items =
        pinned.stream()
            .filter(each -> !Subject.dependency(project, each.name()).packages().isEmpty())
            .sorted(
                Comparator.comparing(
                        (Dependency each) -> requireNonNull(each.pin()).reason() == null)
                    .thenComparing(each -> -users.getOrDefault(each.name(), 0L)))
            .limit(LISTED)
            .map(this::pin)
            .toList();
    Sentences text =
        new Sentences()
            .say(Words.count(pinned.size(), "dependency") + (pinned.size() == 1 ? " is " : " are "))
            .word("pinned", glossary.explain(Term.PIN, ""))
            .say(". Find out why before you change one.")
            .say(items.size() < pinned.size() ? " Among them:" : "");
    return items.isEmpty()
        ? Optional.empty()
        : Optional.of(new TourStep("pins", "What is pinned, and why", text, items, Picture.MAP));
  }

  private Item pin(Dependency pinned) {
    String reason = requireNonNull(pinned.pin()).reason();
    return Item.of(
        Labels.brief(pinned.name()),
        Subject.dependency(project, pinned.name()),
        "At "
            + Versions.shorten(
                requireNonNullElse(
                    pinned.shortVersion(), requireNonNullElse(pinned.constraint(), "one version")))
            + (reason == null
                ? ". No reason is recorded."
                : ". The reason given: " + Sentences.closed(reason)));
  }

  /**
   * A note is harmless as it stands. Of those only majors are worth a newcomer's time, since it is
   * easy to import the wrong one.
   */
  Optional<TourStep> traps(List<Finding> findings) {
    List<FindingGroup> groups =
        FindingGroup.of(
            findings.stream()
                .filter(each -> each.accepted() == null)
                .filter(
                    each -> each.severity() != Severity.NOTE || each.kind() == Rules.MAJOR_VERSIONS)
                .toList());
    List<FindingGroup> top =
        groups.stream().filter(group -> !concerned(group).isEmpty()).limit(TRAPS).toList();
    if (top.isEmpty()) {
      return Optional.empty();
    }
    Sentences text =
        new Sentences()
            .say(
                "The checks have found something about "
                    + (top.size() == 1 ? "this dependency" : "these dependencies")
                    + ". Click a name for the cause and the fix.")
            .say(
                groups.size() > top.size()
                    ? " The Findings tab has " + (groups.size() - top.size()) + " more."
                    : "");
    List<Item> items = new ArrayList<>();
    for (FindingGroup group : top) {
      List<GoPackage> packages = concerned(group);
      String name = packages.get(0).copy().name();
      Subject subject =
          graph
              .duplicates()
              .firstAmong(packages)
              .map(Subject::of)
              .orElseGet(() -> Subject.dependency(project, name));
      items.add(
          new Item(
              subject.label(), subject, group.worst().title(), group.worst().kind().meaning(), ""));
    }
    return Optional.of(new TourStep("traps", "What to be careful with", text, items, Picture.MAP));
  }

  /** The loaded packages of the dependency that some findings are about. */
  private List<GoPackage> concerned(FindingGroup group) {
    List<GoPackage> named = Subject.dependency(project, group.worst().library()).packages();
    return (named.isEmpty() ? group.packages() : named)
        .stream().filter(each -> each.origin().foreign()).toList();
  }

  Optional<TourStep> changing() {
    String title = "Changing a dependency";
    Optional<ToolGuide> guide = Adapters.of(project.tool()).map(adapter -> adapter.guide(project));
    if (guide.isEmpty()) {
      return users.isEmpty()
          ? Optional.empty()
          : Optional.of(
              new TourStep(
                  "changing",
                  title,
                  new Sentences()
                      .say("No ")
                      .word("manifest", glossary.explain(Term.MANIFEST, ""))
                      .say(
                          " records which versions the project uses. Vendorscope can work one out"
                              + " from the imports."),
                  List.of(Item.of(new Advice("Create a manifest", Change.Init.USUAL))),
                  Picture.MAP));
    }
    ToolGuide tool = guide.get();
    boolean modules = project.tool().resolvedByGo();
    Optional<Dependency> example = example();
    String name = example.map(Dependency::name).orElse("IMPORT/PATH");
    String version =
        example
            .map(each -> modules ? each.version() : requireNonNullElse(each.revision(), "COMMIT"))
            .orElse(modules ? "VERSION" : "COMMIT");
    Sentences text =
        new Sentences()
            .say(
                "The project uses "
                    + tool.title()
                    + (modules ? "" : ", which is no longer maintained")
                    + ". Versions are in ")
            .word(
                tool.manifest().isEmpty() ? "its manifest" : tool.manifest(),
                glossary.explain(Term.MANIFEST, name));
    if (!tool.lock().isEmpty() && !tool.lock().equals(tool.manifest())) {
      text.say(" and ").word(tool.lock(), glossary.explain(Term.LOCK, name));
    }
    if (Files.isDirectory(project.vendorFolder())) {
      text.say(", and the code is in the ")
          .word("vendor folder", glossary.explain(Term.VENDOR, name));
    }
    text.say(".");
    if (example.isPresent()) {
      text.say(" With ")
          .name(Labels.brief(name), Subject.dependency(project, name))
          .say(" as the example:");
    }
    BiFunction<String, ToolGuide.Recipe, Item> item =
        (label, recipe) ->
            new Item(
                label,
                null,
                recipe.with(name, version).first(),
                "",
                recipe.with(name, version).command());
    return Optional.of(
        new TourStep(
            "changing",
            title,
            text,
            List.of(
                item.apply("Add", tool.add()),
                item.apply("Update", tool.update()),
                item.apply("Pin", tool.pin()),
                Item.of(
                    new Advice(
                        "See what an update would change",
                        new Change.Update(name),
                        Advice.Flag.DRY_RUN))),
            Picture.MAP));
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

  private Item reliedOn(Subject subject) {
    String about =
        Library.of(subject.copies().get(0))
            .synopsis()
            .map(said -> Sentences.brief(said) + " ")
            .orElse("");
    return Item.of(
        subject.label(),
        subject,
        about + "Imported by " + Sentences.importers(graph, subject.packages()) + ".");
  }
}
