package vendorscope.internal.finding.rules;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.DropException;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.RuleBook;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.PackagePattern;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.tool.settings.StoredName;
import vendorscope.internal.tool.settings.StoredRule;

/**
 * {@code unneeded-exception}: the exceptions to rules that let nothing through. One that another
 * platform or a build tag may need is not reported.
 */
final class UnneededExceptions {
  static final FindingKind KIND =
      new FindingKind(
          DropException.FINDING,
          "An exception to a rule in vendorscope.yaml lets nothing through, so the rule can do"
              + " without it.",
          FindingKind.Trait.FOLLOWS_RULES,
          FindingKind.Trait.KNOWN_BY_CLUES);

  static final Rule RULE =
      new Rule(
          KIND,
          "the exceptions to rules",
          context -> EachBook.ofRules(context, new UnneededExceptions(context)::find),
          Rule.Need.WHOLE_REPOSITORY,
          Rule.Need.OTHER_FILES);

  private final RuleContext context;
  private @Nullable ImportGraph everyPlatform;

  private UnneededExceptions(RuleContext context) {
    this.context = context;
  }

  private List<Finding> find(RuleBook book, StoredRule rule) {
    List<StoredName> idle = book.judge(rule).unneeded();
    if (idle.isEmpty()) {
      return List.of();
    }
    if (everyPlatform == null) {
      everyPlatform = context.onEveryPlatform();
    }
    RuleBook wide =
        everyPlatform.rules().all().stream()
            .filter(each -> each.file().equals(book.file()))
            .findFirst()
            .orElse(book);
    return idle.stream()
        .filter(wide.judge(rule).unneeded()::contains)
        .filter(name -> wide.namesNothing(name) || !mayServe(wide, rule, name))
        .map(name -> finding(wide, rule, name))
        .toList();
  }

  /**
   * Whether some code that may need it was not read: its own, under a build tag, or that of a
   * dependency.
   */
  private static boolean mayServe(RuleBook book, StoredRule rule, StoredName name) {
    List<GoPackage> named =
        book.graph().ownCode().packages().stream().filter(book.names(name)).toList();
    Set<String> written = new HashSet<>();
    for (GoPackage each : named) {
      Stream.ofNullable(each.dir())
          .flatMap(dir -> GoFiles.code(dir).stream())
          .forEach(file -> written.addAll(GoFiles.built(file).imports()));
    }
    named.forEach(each -> each.imports().forEach(id -> written.remove(ImportPaths.unvendored(id))));
    PackagePattern denied = rule.deny().pattern();
    return named.isEmpty()
        || !book.unseen(rule).isEmpty()
        || ((rule.direct() && !rule.deny().relative())
            ? written.stream().anyMatch(denied::matches)
            : !written.isEmpty());
  }

  private Finding finding(RuleBook book, StoredRule rule, StoredName name) {
    DropException drop =
        new DropException(
            context.project().display(requireNonNull(book.file().getParent())),
            rule,
            name.written());
    String why =
        book.namesNothing(name)
            ? "names no package of the project"
            : "is not needed, as no import in the files there breaks the rule";
    return Finding.of(KIND, Severity.NOTE, drop.subject())
        .titled(
            "Exception not needed",
            name.written() + ", to the rule against " + rule.deny().written())
        .at(List.of(new Site(book.file(), name.line(), "")))
        .fix(new Finding.Fix("Remove the exception", drop))
        .advisesFix(
            "The exception "
                + name.written()
                + " to the rule against "
                + rule.deny().written()
                + " "
                + why
                + ".",
            "To tighten the rule");
  }
}
