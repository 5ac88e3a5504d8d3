package vendorscope.internal.finding.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import vendorscope.internal.finding.Explainer;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.FindingKind.Trait;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.startup.Registration;
import vendorscope.internal.finding.startup.Registry;
import vendorscope.internal.finding.startup.StartUp;
import vendorscope.internal.finding.startup.Suspects;
import vendorscope.internal.graph.Duplicate;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;

/** {@code double-registration}: two packages of one program that put one name into one list. */
record DoubleRegistrations(RuleContext context) {
  static final FindingKind KIND =
      new FindingKind(
              "double-registration",
              "Every package, and every copy of one, runs its own init. Two of them put the same"
                  + " name into one shared list, which most such lists refuse.",
              Trait.TAKES_A_DECISION,
              Trait.OF_COPIES,
              Trait.ROOT_CAUSE)
          .explaining(Explainer.PANIC);

  static final Rule RULE =
      new Rule(
          KIND,
          "what runs at start",
          context -> new DoubleRegistrations(context).find(),
          Rule.Need.SYNTAX);

  private static final int NAMED = 10;

  private record Made(GoPackage by, Registration what) {}

  List<Finding> find() {
    Map<List<Object>, List<Made>> byName = new LinkedHashMap<>();
    Suspects.among(context.graph(), context.progress()).parallelStream()
        .flatMap(
            each ->
                StartUp.of(context.graph(), context.code(), each).stream()
                    .map(what -> new Made(each, what)))
        .toList()
        .forEach(
            made ->
                byName
                    .computeIfAbsent(
                        List.of(made.what().registry(), made.what().name()),
                        key -> new ArrayList<>())
                    .add(made));
    return byName.values().stream()
        .map(this::linkedTogether)
        .filter(makers -> !makers.isEmpty())
        .collect(
            Collectors.groupingBy(
                makers -> List.of(makers.get(0).by().path(), makers.get(0).what().registry()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(this::finding)
        .toList();
  }

  /** Those that some program links with another of them. */
  private List<Made> linkedTogether(List<Made> makers) {
    return makers.stream()
        .filter(made -> makers.stream().anyMatch(other -> linkedWith(made.by(), other.by())))
        .toList();
  }

  private boolean linkedWith(GoPackage one, GoPackage other) {
    return !one.equals(other)
        && !Collections.disjoint(context.linkers(one), context.linkers(other));
  }

  private Finding finding(List<List<Made>> all) {
    Predicate<List<Made>> certain =
        makers -> makers.stream().allMatch(made -> made.what().certain());
    List<List<Made>> clashes =
        all.stream()
            .sorted(
                Comparator.comparing((List<Made> makers) -> makers.get(0).what().effect())
                    .thenComparing(makers -> !certain.test(makers)))
            .toList();
    List<Made> worst = clashes.get(0);
    Registration first = worst.get(0).what();
    Registry.Kind kind = first.registry().kind();
    boolean panics = first.effect() == Registry.Effect.PANICS && certain.test(worst);
    List<GoPackage> makers = worst.stream().map(Made::by).distinct().toList();
    List<GoPackage> programs = linkingSeveral(makers);
    Optional<Duplicate> duplicate =
        context
            .graph()
            .duplicates()
            .of(makers.get(0))
            .filter(found -> found.packages().containsAll(makers));
    boolean copies =
        duplicate.filter(found -> !found.majors()).isPresent()
            && makers.stream().map(GoPackage::path).distinct().count() == 1;
    List<String> names = clashes.stream().map(each -> each.get(0).what().name()).toList();

    String library = duplicate.map(Duplicate::name).orElse(makers.get(0).copy().name());
    return Finding.of(KIND, panics ? Severity.ERROR : Severity.WARNING, makers.get(0).path())
        .titled(
            panics ? "Panics at start" : "Registered twice",
            duplicate.isPresent()
                ? makers.get(0).name() + " registers \"" + first.name() + "\" twice"
                : makers.stream()
                        .limit(2)
                        .map(each -> Labels.brief(each.path()))
                        .collect(Collectors.joining(" and "))
                    + " both register \""
                    + first.name()
                    + "\"")
        .in(library)
        .about(makers)
        .clues(names)
        .madeOf(names)
        .madeOf(makers.stream().map(GoPackage::id).toList())
        .at(
            clashes.stream()
                .limit(NAMED + 1)
                .flatMap(List::stream)
                .map(made -> made.what().site())
                .toList())
        .says(
            (copies
                    ? "The copies of "
                        + makers.get(0).path()
                        + " in "
                        + Words.some(
                            makers.stream().map(each -> RuleContext.place(each.copy())).toList())
                    : Words.some(makers.stream().map(GoPackage::path).toList()))
                + " each register the "
                + kind.noun
                + " \""
                + first.name()
                + "\" with "
                + kind.title
                + ". "
                + context.names(programs)
                + (programs.size() == 1 ? " links" : " link")
                + " more than one, so the program "
                + effect(first.effect(), panics)
                + "."
                + others(names),
            copies
                ? Finding.keepOneCopy("", "Keep one copy", library)
                : Note.of(
                    duplicate.isPresent()
                        ? "Move every importer to one major version."
                        : "Link only one of them. " + importers(makers)));
  }

  /** What links more than one of the packages, programs first. */
  private List<GoPackage> linkingSeveral(List<GoPackage> makers) {
    return makers.stream()
        .flatMap(each -> context.linkers(each).stream())
        .distinct()
        .filter(
            program ->
                makers.stream().filter(each -> context.linkers(each).contains(program)).count() > 1)
        .sorted(Comparator.comparing(program -> !program.program()))
        .toList();
  }

  private static String effect(Registry.Effect effect, boolean certain) {
    return switch (effect) {
      case PANICS ->
          certain
              ? "panics at start"
              : "panics at start if the condition around the registration holds";
      case WARNS -> "only logs a warning at start, and the registry keeps just one of them";
      case FAILS ->
          "does not panic, but the second Register returns an error and its values go missing";
    };
  }

  /** A sentence on the names after the first, or "". */
  private static String others(List<String> names) {
    if (names.size() == 1) {
      return "";
    }
    int rest = names.size() - NAMED - 1;
    return " The same goes for "
        + names.stream()
            .skip(1)
            .limit(NAMED)
            .map(name -> '"' + name + '"')
            .collect(Collectors.joining(", "))
        + (rest > 0 ? " and " + rest + " more." : ".");
  }

  private String importers(List<GoPackage> makers) {
    return makers.stream()
        .limit(3)
        .filter(each -> !context.graph().importersOf(each).isEmpty())
        .map(
            each ->
                Labels.brief(each.path())
                    + " is imported by "
                    + Words.some(
                        context.graph().importersOf(each).stream()
                            .map(importer -> Labels.brief(importer.path()))
                            .toList())
                    + ".")
        .collect(Collectors.joining(" "));
  }
}
