package vendorscope.internal.view.tour;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.fact.Glossary;
import vendorscope.internal.fact.Glossary.Term;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.Census;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.OwnCode;
import vendorscope.internal.graph.Role;
import vendorscope.internal.graph.Shipping;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.library.Synopsis;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.Action;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.size.Sizes;
import vendorscope.internal.source.Weight;
import vendorscope.internal.source.names.NameIndex;
import vendorscope.internal.source.syntax.Code;
import vendorscope.internal.source.syntax.GoParser;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.WorkTree;
import vendorscope.internal.tool.modules.Workspace;
import vendorscope.internal.view.code.CodeFolder;
import vendorscope.internal.view.tour.TourStep.Item;
import vendorscope.internal.view.tour.TourStep.Picture;

/** The steps about the project's own code. */
final class CodeSteps {
  private static final int FOLDERS = 4;
  private static final int MODULES = 8;
  private static final int PROGRAMS = 4;
  private static final int TO_READ = 5;
  private static final Pattern GENERATED = Pattern.compile("(?m)^// Code generated .*DO NOT EDIT");

  private final ImportGraph graph;
  private final Project project;
  private final OwnCode code;
  private final Glossary glossary;

  CodeSteps(ImportGraph graph, Glossary glossary) {
    this.graph = graph;
    this.glossary = glossary;
    project = graph.project();
    code = graph.ownCode();
  }

  TourStep project() {
    Sentences text = new Sentences();
    Synopsis.ofProject(graph).ifPresent(said -> text.say(Sentences.closed(said) + "\n\n"));

    int dependencies = Census.of(project).inBuild().size();
    text.say("It has " + Words.number(code.packages().size()) + " ")
        .word(
            code.packages().size() == 1 ? "package" : "packages",
            glossary.explain(Term.PACKAGE, ""))
        .say(" of its own")
        .say(
            " and builds on "
                + (dependencies == 0 ? "no dependency" : Words.count(dependencies, "dependency"))
                + ".");
    Shipping shipping = graph.shipping();
    if (!shipping.everything()) {
      text.say(" What ships is " + shipping.describe() + ".");
    }
    shipping.warning().ifPresent(warning -> text.say(" " + warning));
    List<Item> largest =
        CodeFolder.top(code).stream()
            .filter(folder -> folder.packages().size() > 2)
            .sorted(Comparator.comparing(folder -> -folder.packages().size()))
            .limit(FOLDERS)
            .map(
                folder ->
                    Item.of(
                        code.name(folder.path()),
                        folder.subject(code),
                        Words.count(folder.packages().size(), "package")))
            .toList();
    text.say(
        largest.isEmpty()
            ? ""
            : largest.size() == 1 ? " Its largest folder:" : " Its largest folders:");
    return new TourStep("project", "What this project is", text, largest, Picture.CODE);
  }

  Optional<TourStep> modules(Environment environment) {
    int open = project.modules().names().size();
    List<String> unopened = unopened(environment);
    int all = open + unopened.size();
    if (open < 2 && unopened.stream().noneMatch(folder -> Role.suggestedBy(folder) == Role.SHIPS)) {
      return Optional.empty();
    }
    Map<String, List<GoPackage>> shipped =
        code.packages(Role.SHIPS).stream()
            .collect(Collectors.groupingBy(code::moduleFolder, TreeMap::new, Collectors.toList()));
    Sentences text =
        new Sentences()
            .say("Each ")
            .word("module", glossary.explain(Term.MODULE, ""))
            .say(" has its own go.mod and its own dependencies.");
    boolean workspace = !project.wholeRepository() && open > 1;
    if (workspace) {
      text.say(" go.work joins " + (all > open ? open + " of them" : "them") + " in a ")
          .word("workspace", glossary.explain(Term.WORKSPACE, ""))
          .say(", so a change in one is seen by the others at once.");
    }
    if (all > open) {
      text.say(" " + (all - open) + (all - open == 1 ? " is" : " are") + " not shown here.");
    }
    if (open > 1 && !shipped.isEmpty()) {
      text.say(
          shipped.size() > MODULES
              ? " The largest of the " + shipped.size() + " that ship:"
              : shipped.size() < open ? " These ship:" : "");
    }
    List<Item> items =
        shipped.entrySet().stream()
            .sorted(Comparator.comparing(module -> -module.getValue().size()))
            .limit(open > 1 ? MODULES : 0)
            .map(
                module ->
                    Item.of(
                        code.name(module.getKey()),
                        new CodeFolder(module.getKey(), true, module.getValue()).subject(code),
                        contents(module.getValue())))
            .collect(Collectors.toCollection(ArrayList::new));
    if (all > open) {
      items.add(Item.of(new Advice("See all the modules", Action.OnProject.OPEN_ALL_MODULES)));
    }
    return Optional.of(
        new TourStep("modules", "A repository of " + all + " modules", text, items, Picture.CODE));
  }

  Optional<TourStep> programs(Environment environment) {
    return code.mainProgram().map(main -> programs(main, environment));
  }

  private TourStep programs(GoPackage main, Environment environment) {
    List<GoPackage> shipped = graph.shipping().programs();
    Sentences text =
        new Sentences()
            .name(code.name(main), Subject.of(main))
            .say(shipped.size() == 1 ? " is the " : " is the main ")
            .word("program", glossary.explain(Term.PROGRAM, ""))
            .say(", and is built from " + linked(main) + ".");
    MainCalls.of(graph, main, new Code(project, new GoParser(environment), Progress.NONE))
        .ifPresent(start -> tell(start, main, text));
    text.say(
        shipped.size() == 1
            ? " Click a name to highlight what it uses."
            : shipped.size() == 2
                ? " The other program that ships:"
                : shipped.size() - 1 > PROGRAMS
                    ? " The largest of the " + (shipped.size() - 1) + " other programs that ship:"
                    : " The other programs that ship:");
    List<Item> others =
        shipped.stream()
            .skip(1)
            .limit(PROGRAMS)
            .map(
                each ->
                    Item.of(
                        code.name(each),
                        Subject.of(each),
                        synopsis(each).orElse("Built from " + linked(each) + ".")))
            .toList();
    return new TourStep(
        "programs",
        "It starts in " + (code.folder(main).isEmpty() ? "the top folder" : code.name(main)),
        text,
        others,
        Picture.CODE);
  }

  private void tell(MainCalls start, GoPackage main, Sentences text) {
    text.say(" Its func main is at ")
        .at(new Site(start.file(), start.line(), "func main"), project);
    String joint = ", and calls ";
    for (MainCalls.Call call : start.calls()) {
      text.say(joint + call.name());
      if (call.in().origin() != Origin.LOCAL) {
        text.say(" in " + Labels.brief(call.in().path()));
      } else if (!call.in().equals(main)) {
        text.say(" in ").name(code.name(call.in()), Subject.of(call.in()));
      }
      joint = ", ";
    }
    text.say(".");
  }

  /** A package matters if much depends on it and it has much to say. */
  Optional<TourStep> reading(Sizes lines) {
    List<GoPackage> shipped =
        code.packages(Role.SHIPS).stream().filter(each -> !each.program()).toList();
    if (shipped.size() < 2) {
      return Optional.empty();
    }
    Map<GoPackage, Long> written = new LinkedHashMap<>();
    shipped.forEach(each -> written.put(each, lines.of(List.of(each)) - generatedLines(each)));
    List<Item> items =
        written.entrySet().stream()
            .filter(each -> each.getValue() > 0)
            .sorted(
                Comparator.comparingLong(
                    each ->
                        -each.getValue()
                            * Math.max(
                                1, graph.shipping().ownImporters(List.of(each.getKey())).size())))
            .limit(TO_READ)
            .map(each -> toRead(each.getKey(), each.getValue(), lines))
            .toList();
    return items.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new TourStep(
                "layers",
                Words.count(items.size(), "package") + " to read first",
                new Sentences()
                    .say(
                        "These rank highest by their lines times their importers that ship."
                            + " Generated files do not count."),
                items,
                Picture.CODE));
  }

  /** The folders of the modules below the project's root that were not read with it. */
  private List<String> unopened(Environment environment) {
    if (!project.tool().hasWorkspaces() || project.wholeRepository()) {
      return List.of();
    }
    GoSettings settings = new GoSettings(environment.forProject(project.root()));
    Set<Path> opened =
        Workspace.allOf(project, settings).stream()
            .flatMap(each -> each.members().stream())
            .map(ModFile::dir)
            .collect(Collectors.toSet());
    return WorkTree.around(project.root(), settings).own().stream()
        .filter(file -> file.endsWith(ModFile.GO_MOD) && file.startsWith(project.root()))
        .map(file -> requireNonNull(file.getParent()))
        .filter(dir -> !opened.contains(dir))
        .map(project::display)
        .toList();
  }

  /** Such as "48 packages and 1 program". */
  private static String contents(List<GoPackage> module) {
    long programs = module.stream().filter(GoPackage::program).count();
    return Stream.of(
            programs == module.size() ? "" : Words.count(module.size() - programs, "package"),
            programs == 0 ? "" : Words.count(programs, "program"))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" and "));
  }

  private String linked(GoPackage program) {
    Set<GoPackage> all = graph.linkedInto(program);
    long own = all.stream().filter(each -> each.origin() == Origin.LOCAL).count() - 1;
    int dependencies = GoPackage.dependencyNames(all).size();
    List<String> parts = new ArrayList<>();
    if (own > 0) {
      parts.add(own + " of the project's packages");
    }
    if (dependencies > 0) {
      parts.add(Words.count(dependencies, "dependency"));
    }
    return parts.isEmpty() ? "only the standard library" : String.join(" and ", parts);
  }

  private static long generatedLines(GoPackage own) {
    return own.files().stream()
        .filter(file -> GENERATED.matcher(FileTrees.head(file, 4096)).find())
        .mapToLong(Weight::linesOf)
        .sum();
  }

  private Optional<String> synopsis(GoPackage own) {
    return Synopsis.ofPackage(own, new NameIndex(project), Progress.NONE).map(Sentences::brief);
  }

  private Item toRead(GoPackage each, long written, Sizes lines) {
    return Item.of(
        code.name(each),
        Subject.of(each),
        synopsis(each).map(said -> said + " ").orElse("")
            + lines.unit().describe(written)
            + (written < lines.of(List.of(each)) ? " not generated" : "")
            + (graph.importersOf(each).isEmpty()
                ? ""
                : ", imported by " + Sentences.importers(graph, List.of(each)))
            + ".");
  }
}
