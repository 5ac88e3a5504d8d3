package vendorscope.internal.finding.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.Breach;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.graph.OwnCode;
import vendorscope.internal.graph.RuleBook;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.ImportSite;
import vendorscope.internal.tool.settings.StoredRule;

/** {@code broken-rule}: the project's imports that lead to what the team has denied. */
public final class BrokenRules {
  public static final FindingKind KIND =
      new FindingKind(
          "broken-rule",
          "An import leads to a package that a rule in vendorscope.yaml denies.",
          FindingKind.Trait.OF_THE_TEAM,
          FindingKind.Trait.FOLLOWS_RULES,
          FindingKind.Trait.KNOWN_BY_CLUES);

  static final Rule RULE =
      new Rule(
          KIND,
          "the rules",
          context -> EachBook.ofRules(context, new BrokenRules()::find),
          Rule.Need.WHOLE_REPOSITORY);

  /** The import lines of each package that has been looked at, so that its files are read once. */
  private final Map<GoPackage, List<ImportSite>> lines = new HashMap<>();

  private BrokenRules() {}

  /** The packages of each finding are its chain, from the project's importer on. */
  private List<Finding> find(RuleBook book, StoredRule rule) {
    return book.judge(rule).breaches().stream().map(breach -> finding(book, breach)).toList();
  }

  private Stream<ImportSite> sites(ImportGraph graph, Breach breach) {
    return lines
        .computeIfAbsent(
            breach.importer(),
            importer ->
                ImportSite.inBuiltFiles(
                    importer,
                    Stream.concat(graph.importsOf(importer).stream(), Stream.of(Breach.CGO))
                        .toList()))
        .stream()
        .filter(site -> site.imported().equals(breach.imported()));
  }

  private Finding finding(RuleBook book, Breach breach) {
    OwnCode code = book.graph().ownCode();
    StoredRule rule = breach.rule();
    List<GoPackage> chain = breach.chain();
    GoPackage denied = breach.denied();
    boolean itself = denied.equals(breach.imported());
    String importer = code.name(breach.importer());
    String reason = rule.reason().isEmpty() ? "" : ": " + rule.reason();
    String what =
        importer
            + " imports "
            + breach.imported().path()
            + (itself ? "" : ", and so " + denied.path());
    return Finding.of(KIND, Severity.ERROR, breach.key())
        .titled("Broken rule", what + reason)
        .in(denied.origin().foreign() ? denied.copy().name() : "")
        .about(
            chain.stream()
                .skip(chain.indexOf(breach.importer()))
                .filter(each -> !each.equals(Breach.CGO))
                .toList())
        .at(
            sites(book.graph(), breach)
                .map(
                    site ->
                        new Site(site.file(), site.line(), "imports " + breach.imported().path()))
                .toList())
        .atEachSite(breach.key())
        .at(rule.line() == 0 ? List.of() : List.of(new Site(book.file(), rule.line(), "the rule")))
        .says(
            what
                + ". A rule denies "
                + Words.sentence(rule.deny().written() + reason)
                + (chain.size() > 2 ? " The chain is " + breach.chainWords(code) + "." : ""),
            "Remove that import, or list "
                + book.patternFor(breach.importer())
                + " under the rule's except.");
  }

  /** The chain of one of its findings, from the project's importer to what is denied. */
  public static List<GoPackage> chain(Finding finding) {
    List<GoPackage> chain = finding.packages();
    // C is no package, and belongs to no library.
    boolean cgo =
        chain.size() == 1
            || (finding.library().isEmpty() && chain.get(chain.size() - 1).origin().foreign());
    return cgo ? Stream.concat(chain.stream(), Stream.of(Breach.CGO)).toList() : chain;
  }
}
