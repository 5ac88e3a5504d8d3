package vendorscope.internal.finding.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import vendorscope.internal.finding.Explainer;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.FindingKind.Trait;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.finding.rules.Exposures.Exposure;
import vendorscope.internal.graph.Duplicate;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.names.Use;
import vendorscope.internal.source.syntax.Declaration;

/** {@code exposed-type}: an API with a type of one copy, and an importer that has another. */
record ExposedTypes(RuleContext context) {
  static final FindingKind KIND =
      new FindingKind(
              "exposed-type",
              "A package takes or returns a type from its own copy of a library, and its importer"
                  + " has another copy. To Go the two types are different.",
              Trait.TAKES_A_DECISION,
              Trait.OF_COPIES,
              Trait.ROOT_CAUSE)
          .explaining(Explainer.TYPES);

  static final Rule RULE =
      new Rule(
          KIND, "exported types", context -> new ExposedTypes(context).find(), Rule.Need.SYNTAX);

  private static final int SITES = 12;

  List<Finding> find() {
    List<Finding> found = new ArrayList<>();
    for (Duplicate duplicate : context.graph().duplicates().all()) {
      for (String path : duplicate.majors() ? List.<String>of() : duplicate.paths()) {
        Set<GoPackage> copies =
            duplicate.packages().stream()
                .filter(each -> each.path().equals(path))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Exposures exposures = new Exposures(context, copies);
        for (GoPackage copy : copies) {
          context
              .graph()
              .importersOf(copy)
              .forEach(
                  exposer ->
                      between(duplicate, copies, copy, exposer, exposures).ifPresent(found::add));
        }
      }
    }
    found.addAll(ofTheLibrary());
    return found;
  }

  private Optional<Finding> between(
      Duplicate duplicate,
      Set<GoPackage> copies,
      GoPackage copy,
      GoPackage exposer,
      Exposures exposures) {
    Map<GoPackage, GoPackage> otherCopyOf = new LinkedHashMap<>();
    List<GoPackage> suspects =
        context.graph().importersOf(exposer).stream()
            .filter(importer -> otherCopy(importer, copies, copy, (via, other) -> true).isPresent())
            .toList();
    List<Exposure> shown =
        suspects.isEmpty()
            ? List.of()
            : exposures.of(exposer).stream().filter(each -> each.target().equals(copy)).toList();
    for (GoPackage importer : shown.isEmpty() ? List.<GoPackage>of() : suspects) {
      otherCopy(
              importer,
              copies,
              copy,
              (via, other) ->
                  exposures.of(via).stream().anyMatch(each -> each.target().equals(other)))
          .ifPresent(other -> otherCopyOf.put(importer, other));
    }
    if (otherCopyOf.isEmpty()) {
      return Optional.empty();
    }
    List<Use> uses =
        otherCopyOf.keySet().stream()
            .flatMap(importer -> uses(importer, exposer, shown).stream())
            .toList();
    Exposure first =
        uses.stream()
            .flatMap(use -> shown.stream().filter(each -> each.goesBy(use.name())))
            .findFirst()
            .orElse(shown.get(0));
    GoPackage other = otherCopyOf.values().iterator().next();
    String type = copy.name() + "." + first.type();
    return Optional.of(
        Finding.of(KIND, Severity.WARNING, copy.path())
            .titled(
                "Exposed type",
                exposer.name()
                    + "."
                    + first.at().fullName()
                    + " has another copy's "
                    + first.type())
            .in(duplicate.name())
            .about(List.of(copy, other))
            .madeOf(List.of(copy.id() + " in " + exposer.id()))
            .clues(List.of(copy.id() + "\"." + first.type(), copy.id()))
            .at(declarations(List.of(first)))
            .at(
                uses.stream()
                    .limit(SITES)
                    .map(use -> new Site(use.file(), use.line(), "uses " + use.name()))
                    .toList())
            .at(declarations(shown))
            .says(
                exposer.path()
                    + " exposes "
                    + type
                    + " from "
                    + RuleContext.tell(copy, other)
                    + ", in "
                    + first.at().shown()
                    + ". But "
                    + Words.some(otherCopyOf.keySet().stream().map(GoPackage::path).toList())
                    + (otherCopyOf.size() == 1 ? " sees " : " see ")
                    + RuleContext.tell(other, copy)
                    + ", whose "
                    + first.type()
                    + " is a different type. "
                    + (uses.isEmpty()
                        ? "That part of the API is not used there yet."
                        : "That part of the API appears to be used there, and a value of one type"
                            + " cannot be passed as the other."),
                Finding.keepOneCopy(
                    "Only a build shows whether it compiles.", "Keep one copy", duplicate.name())));
  }

  /** Another copy that an importer imports itself, or gets from a package that exposes it. */
  private Optional<GoPackage> otherCopy(
      GoPackage importer,
      Set<GoPackage> copies,
      GoPackage copy,
      BiPredicate<GoPackage, GoPackage> exposes) {
    List<GoPackage> imports = context.graph().importsOf(importer);
    Predicate<GoPackage> other = each -> copies.contains(each) && !each.equals(copy);
    Optional<GoPackage> direct = imports.stream().filter(other).findFirst();
    if (direct.isPresent() || imports.contains(copy)) {
      return direct;
    }
    for (GoPackage via : imports) {
      for (GoPackage each : context.graph().importsOf(via)) {
        if (other.test(each) && exposes.test(via, each)) {
          return Optional.of(each);
        }
      }
    }
    return Optional.empty();
  }

  private List<Use> uses(GoPackage importer, GoPackage exposer, List<Exposure> shown) {
    // A field or method counts only where it is named, not wherever its type is.
    Set<String> entries =
        shown.stream()
            .filter(
                each ->
                    each.at().owner().isEmpty() || each.at().kind() == Declaration.Kind.REQUIREMENT)
            .map(Exposure::entry)
            .collect(Collectors.toSet());
    Set<String> members =
        shown.stream()
            .map(Exposure::at)
            .filter(each -> !each.owner().isEmpty())
            .map(Declaration::name)
            .collect(Collectors.toSet());
    return context.code().names().possibleUses(importer, exposer).stream()
        .filter(
            use ->
                use.target() == null ? members.contains(use.name()) : entries.contains(use.name()))
        .toList();
  }

  /** In GOPATH mode nobody who imports a library can name the types in its vendor folder. */
  private List<Finding> ofTheLibrary() {
    Project project = context.project();
    List<GoPackage> own = context.graph().roots();
    boolean library =
        own.stream().noneMatch(GoPackage::program)
            || own.stream().anyMatch(each -> project.root().equals(each.dir()) && !each.program());
    if (context.modules() || !library) {
      return List.of();
    }
    List<GoPackage> offered =
        own.stream()
            .filter(each -> !each.program() && !(each.path() + "/").contains("/internal/"))
            .toList();
    Exposures exposures =
        new Exposures(
            context,
            offered.stream()
                .flatMap(each -> context.graph().importsOf(each).stream())
                .filter(each -> each.origin() == Origin.VENDOR && !each.id().equals(each.path()))
                .collect(Collectors.toSet()));
    List<Finding> found = new ArrayList<>();
    offered.stream()
        .flatMap(each -> exposures.of(each).stream())
        .collect(Collectors.groupingBy(Exposure::target, LinkedHashMap::new, Collectors.toList()))
        .forEach((target, shown) -> found.add(vendored(target, shown)));
    return found;
  }

  private static Finding vendored(GoPackage target, List<Exposure> shown) {
    Exposure first = shown.get(0);
    String type = target.name() + "." + first.type();
    return Finding.of(KIND, Severity.WARNING, target.path())
        .titled("Exposed type", first.at().fullName() + " has a vendored " + type)
        .in(target.copy().name())
        .about(List.of(target))
        .madeOf(shown.stream().map(each -> target.path() + " in " + each.at().fullName()).toList())
        .at(declarations(shown))
        .says(
            "This project is a library, and its API exposes "
                + type
                + " from its own vendor folder, in "
                + first.at().shown()
                + ". A program that imports it with that folder has another copy of "
                + target.path()
                + ", and cannot name this type.",
            "Do not publish the vendor folder, keep the type out of the API, or migrate to"
                + " modules.");
  }

  private static List<Site> declarations(List<Exposure> shown) {
    return shown.stream()
        .map(each -> new Site(each.at().file(), each.line(), "declares " + each.at().fullName()))
        .distinct()
        .limit(SITES)
        .toList();
  }
}
