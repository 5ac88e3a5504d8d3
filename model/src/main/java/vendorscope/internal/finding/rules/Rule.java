package vendorscope.internal.finding.rules;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;

/**
 * One check. A kind has a second rule where part of its work is slow.
 *
 * @param kind that of all that it finds, with its explanation
 * @param about what it looks at, to follow "Checking"
 */
public record Rule(
    FindingKind kind, String about, Set<Need> needs, Function<RuleContext, List<Finding>> find) {

  /** What a rule needs besides the loaded packages and the manifests. */
  public enum Need {
    /**
     * No more than the text of the manifests, so it also runs where only a part of them can be
     * read.
     */
    ONLY_MANIFESTS,
    /** A project of Go modules. */
    MODULES,
    /** All the modules of a repository at once. Other rules see one build at a time. */
    WHOLE_REPOSITORY,
    /** The declarations in Go files, which take time to parse. */
    SYNTAX,
    /** Files that this build does not load, which take longer still to read. */
    OTHER_FILES,
    /** What the rules that are as quick as itself have found. */
    FINDINGS,
    /** The errors of a build. */
    BUILD,
    /** A scan for vulnerabilities. */
    SCAN
  }

  public Rule {
    needs = Set.copyOf(needs);
  }

  public Rule(
      FindingKind kind, String about, Function<RuleContext, List<Finding>> find, Need... needs) {
    this(kind, about, Set.of(needs), find);
  }

  public boolean needs(Need need) {
    return needs.contains(need);
  }

  /** The same with one more need. */
  Rule needing(Need more) {
    Set<Need> all = new HashSet<>(needs);
    all.add(more);
    return new Rule(kind, about, all, find);
  }
}
