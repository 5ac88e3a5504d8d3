package vendorscope.internal.finding.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.finding.Advice;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.startup.Registration;
import vendorscope.internal.finding.startup.Registry;
import vendorscope.internal.finding.startup.StartUp;
import vendorscope.internal.graph.Duplicate;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Words;

/** {@code double-registration}: copies or majors in one program that put one name into one list. */
record DoubleRegistrations(RuleContext context) {
  private static final int NAMED = 10;

  private record Made(GoPackage by, Registration what) {}

  List<Finding> find() {
    List<Finding> found = new ArrayList<>();
    for (Duplicate duplicate : context.graph().duplicates().all()) {
      Map<List<Object>, List<Made>> byName = new LinkedHashMap<>();
      for (GoPackage each : suspects(duplicate)) {
        StartUp.of(context.graph(), context.code(), each)
            .forEach(
                made ->
                    byName
                        .computeIfAbsent(
                            List.of(made.registry(), made.name()), key -> new ArrayList<>())
                        .add(new Made(each, made)));
      }
      byName.values().stream()
          .filter(
              makers -> !context.linkingSeveral(makers.stream().map(Made::by).toList()).isEmpty())
          .collect(
              Collectors.groupingBy(
                  makers -> List.of(makers.get(0).by().path(), makers.get(0).what().registry()),
                  LinkedHashMap::new,
                  Collectors.toList()))
          .values()
          .forEach(clashes -> found.add(finding(duplicate, clashes)));
    }
    return found;
  }

  /**
   * Only a package that imports a kind of registry which another copy imports too is worth parsing.
   */
  private List<GoPackage> suspects(Duplicate duplicate) {
    Function<GoPackage, Stream<Registry.Kind>> kinds =
        each ->
            context.graph().importsOf(each).stream()
                .flatMap(imported -> Registry.kindOf(imported.path()).stream());
    return duplicate.packages().stream()
        .filter(
            each ->
                kinds
                    .apply(each)
                    .anyMatch(
                        kind ->
                            duplicate.packages().stream()
                                .anyMatch(
                                    other ->
                                        !other.copy().equals(each.copy())
                                            && (duplicate.majors()
                                                || other.path().equals(each.path()))
                                            && kinds.apply(other).anyMatch(kind::equals))))
        .toList();
  }

  private Finding finding(Duplicate duplicate, List<List<Made>> all) {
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
    List<GoPackage> programs = context.linkingSeveral(makers);
    List<String> names = clashes.stream().map(each -> each.get(0).what().name()).toList();
    String effect =
        switch (first.effect()) {
          case PANICS ->
              panics
                  ? "panics at start"
                  : "panics at start if the condition around the registration holds";
          case WARNS -> "only logs a warning at start, and the registry keeps just one of them";
          case FAILS ->
              "does not panic, but the second Register returns an error and its values go missing";
        };
    String others =
        names.stream()
            .skip(1)
            .limit(NAMED)
            .map(name -> '"' + name + '"')
            .collect(Collectors.joining(", "));
    return Finding.of(
            FindingKind.DOUBLE_REGISTRATION,
            panics ? Severity.ERROR : Severity.WARNING,
            makers.get(0).path())
        .titled(
            panics ? "Panics at start" : "Registered twice",
            makers.get(0).name() + " registers \"" + first.name() + "\" twice")
        .in(duplicate.name())
        .about(makers)
        .clues(names)
        .at(
            clashes.stream()
                .limit(NAMED + 1)
                .flatMap(List::stream)
                .map(made -> made.what().site())
                .toList())
        .says(
            (duplicate.majors()
                    ? Words.some(makers.stream().map(GoPackage::path).toList())
                    : "The copies of "
                        + makers.get(0).path()
                        + " in "
                        + Words.some(
                            makers.stream().map(each -> RuleContext.place(each.copy())).toList()))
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
                + effect
                + "."
                + (others.isEmpty()
                    ? ""
                    : " The same goes for "
                        + others
                        + (names.size() > NAMED + 1
                            ? " and " + (names.size() - NAMED - 1) + " more."
                            : ".")),
            duplicate.majors()
                ? Advice.of("Move every importer to one major version.")
                : Advice.flatten("Keep one copy", duplicate.name()));
  }
}
