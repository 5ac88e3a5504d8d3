package vendorscope.internal.finding.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.finding.Explainer;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Words;

/** {@code renamed-copy}: packages of two libraries with one name and nearly the same lines. */
record RenamedCopies(RuleContext context) {
  static final FindingKind KIND =
      new FindingKind(
              "renamed-copy",
              "The same code is linked under two import paths, as happens with forks and rewritten"
                  + " imports.")
          .explaining(Explainer.PANIC + "|" + Explainer.TYPES);

  static final Rule RULE =
      new Rule(
          KIND,
          "renamed copies",
          context -> new RenamedCopies(context).find(),
          Rule.Need.OTHER_FILES);

  /** The share of lines that two packages must have in common. */
  private static final double ALIKE = 0.75;

  /** Small packages of one purpose, such as plugins, share most of their lines by convention. */
  private static final double ALIKE_IF_SMALL = 0.9;

  private static final int SMALL = 40;
  private static final int LEAST_LINES = 2;
  private static final Pattern NOISE =
      Pattern.compile("//.*|/?\\*.*|package .*|import .*|(\\S+ )?\"[^\"]*\"|\\W*");

  List<Finding> find() {
    Map<GoPackage, Set<Integer>> lines = new HashMap<>();
    Map<List<String>, List<List<GoPackage>>> byLibraries = new LinkedHashMap<>();
    for (List<GoPackage> namesakes :
        context.project().packages().values().stream()
            .filter(
                each ->
                    each.origin() != Origin.STANDARD
                        && !each.program()
                        && !each.goFiles().isEmpty())
            .collect(Collectors.groupingBy(GoPackage::name, TreeMap::new, Collectors.toList()))
            .values()) {
      context.progress().checkCancelled();
      for (int i = 0; i < namesakes.size(); i++) {
        for (GoPackage first : namesakes.subList(0, i)) {
          GoPackage second = namesakes.get(i);
          if (renamed(first, second)
              && actionable(first, second)
              && share(Set.copyOf(first.goFiles()), Set.copyOf(second.goFiles())) >= 0.5) {
            Set<Integer> one = lines.computeIfAbsent(first, RenamedCopies::lines);
            if (one.size() >= LEAST_LINES
                && share(one, lines.computeIfAbsent(second, RenamedCopies::lines))
                    >= (one.size() < SMALL ? ALIKE_IF_SMALL : ALIKE)) {
              byLibraries
                  .computeIfAbsent(
                      Stream.of(first, second)
                          .map(each -> ImportPaths.withoutMajor(each.copy().name()))
                          .sorted()
                          .toList(),
                      key -> new ArrayList<>())
                  .add(List.of(first, second));
            }
          }
        }
      }
    }
    return byLibraries.values().stream().map(this::finding).toList();
  }

  /** Majors and plain duplicates have findings of their own. */
  private static boolean renamed(GoPackage first, GoPackage second) {
    return !written(first).equalsIgnoreCase(written(second))
        && (first.path().equals(second.path())
            || !ImportPaths.withoutMajor(first.copy().name())
                .equals(ImportPaths.withoutMajor(second.copy().name())));
  }

  /**
   * The user can choose only what their own code imports, and no value of an internal package gets
   * out to meet its twin. What a tool has rewritten is the project's own doing.
   */
  private boolean actionable(GoPackage first, GoPackage second) {
    return first.path().equals(second.path())
        || (Stream.of(first, second).noneMatch(each -> each.path().matches("(.*/)?internal(/.*)?"))
            && !(first.copy().name().equals(second.copy().name()) && first.origin().foreign())
            && !(first.origin() == Origin.LOCAL
                && second.origin() == Origin.LOCAL
                && !first.copy().equals(second.copy()))
            && Stream.of(first, second)
                .anyMatch(
                    each ->
                        context.graph().importersOf(each).stream()
                            .anyMatch(importer -> importer.origin() == Origin.LOCAL)));
  }

  private Finding finding(List<List<GoPackage>> pairs) {
    List<GoPackage> pair = pairs.get(0);
    return Finding.of(KIND, Severity.NOTE, written(pair.get(1)))
        .titled(
            "Renamed copy",
            pair.get(0).name()
                + " in "
                + Labels.brief(pair.get(0).copy().name())
                + " and "
                + Labels.brief(pair.get(1).copy().name()))
        .in(pair.get(1).copy().name())
        .madeOf(pairs.stream().map(each -> written(each.get(1))).toList())
        .formerly(
            KIND,
            pairs.stream()
                .flatMap(List::stream)
                .flatMap(each -> Stream.of(written(each), each.copy().name()))
                .toList())
        .about(pairs.stream().flatMap(List::stream).toList())
        .at(
            pair.stream()
                .map(
                    each ->
                        new Site(each.files().get(0), 1, "under " + Labels.brief(written(each))))
                .toList())
        .says(
            written(pair.get(0))
                + " and "
                + written(pair.get(1))
                + " are the same code, or nearly, under two import paths."
                + (pairs.size() > 1
                    ? " So are "
                        + Words.count(pairs.size() - 1L, "more pair")
                        + " of their packages."
                    : "")
                + " Each has its own types and state.",
            "If values have to pass between them, import only one.");
  }

  private static String written(GoPackage each) {
    return ImportPaths.unvendored(each.id());
  }

  /** Generated code is alike wherever it is, so it does not count. */
  private static Set<Integer> lines(GoPackage each) {
    return each.files().stream()
        .map(file -> TextFile.read(file).text())
        .filter(text -> !text.contains("DO NOT EDIT"))
        .flatMap(String::lines)
        .map(String::strip)
        .filter(line -> !NOISE.matcher(line).matches())
        .map(String::hashCode)
        .collect(Collectors.toSet());
  }

  private static <T> double share(Set<T> first, Set<T> second) {
    return (double) first.stream().filter(second::contains).count()
        / Math.max(first.size(), second.size());
  }
}
