package vendorscope.internal.finding.rules;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.project.InputException;

/** The list of rules. Among findings of one severity, those of an earlier rule come first. */
public final class Rules {
  public static final FindingKind BUILD_ERROR = BuildFindings.ERROR;
  public static final FindingKind MISSING = MissingPackages.KIND;
  public static final FindingKind NOT_DOWNLOADED = ModuleGaps.NOT_DOWNLOADED;
  public static final FindingKind REFUSED = RejectedFiles.REFUSED;
  public static final FindingKind MERGE_CONFLICT = MergeConflicts.KIND;
  public static final FindingKind UNTIDY = UntidyModules.KIND;
  public static final FindingKind DOUBLE_REGISTRATION = DoubleRegistrations.KIND;
  public static final FindingKind DUPLICATE = DuplicateCopies.KIND;
  public static final FindingKind MAJOR_VERSIONS = MajorVersions.KIND;
  public static final FindingKind NEEDS_CGO = NeedsCgo.KIND;
  public static final FindingKind SCHEMA_CONFLICT = SchemaConflicts.KIND;
  public static final FindingKind WRONG_RULE = WrongRules.KIND;
  public static final FindingKind VULNERABILITY = VulnerableCode.KIND;

  public static final List<Rule> ALL =
      List.of(
          BuildFindings.TYPE_CLASHES,
          DoubleRegistrations.RULE,
          BuildFindings.OTHER_ERRORS,
          MergeConflicts.RULE,
          RejectedFiles.REFUSALS,
          NewerGo.RULE,
          ReplaceLines.BROKEN,
          RenamedModules.RULE,
          Checksums.RULE,
          IncompleteVendor.RULE,
          CaseCollisions.RULE,
          AmbiguousImports.RULE,
          ImportCycles.RULE,
          MissingPackages.IN_THIS_BUILD,
          MissingPackages.IN_ANY_BUILD,
          NeedsCgo.RULE,
          PackageErrors.LOADED,
          PackageErrors.IN_FILES,
          SchemaConflicts.RULE,
          MovedPins.RULE,
          WrongRules.FAULTS,
          BrokenRules.RULE,
          DeniedLicences.RULE,
          VulnerableCode.RULE,
          ExposedTypes.RULE,
          StaleLocks.RULE,
          OutdatedGoMod.RULE,
          ModifiedCode.RULE,
          PinConflicts.RULE,
          ReplaceLines.OUTSIDE,
          ReplaceLines.STALE,
          ModuleGaps.DOWNLOADS,
          RejectedFiles.ENCODINGS,
          DuplicateCopies.LOADED,
          DuplicateCopies.ON_DISK,
          UnvendoredPackages.RULE,
          UntypedCrossings.RULE,
          MajorVersions.RULE,
          RenamedCopies.RULE,
          VersionSkew.RULE,
          UntidyModules.RULE,
          UnusedDependencies.RULE,
          StaleTour.RULE,
          WrongRoles.RULE,
          WrongRules.IDLE,
          UnneededExceptions.RULE,
          IgnoredSettings.RULE,
          StaleLicences.RULE);

  public static final List<FindingKind> KINDS = ALL.stream().map(Rule::kind).distinct().toList();

  /** The order of the list, and then any other kinds by name. */
  public static final Comparator<FindingKind> KIND_ORDER =
      Comparator.comparingInt(Rules::rank).thenComparing(FindingKind::word);

  /** The worst first, and what is accepted last. */
  public static final Comparator<Finding> WORST_FIRST =
      Comparator.comparing((Finding each) -> each.accepted() != null)
          .thenComparing(Finding::severity)
          .thenComparing(Finding::kind, KIND_ORDER)
          .thenComparing(Finding::library)
          .thenComparing(Finding::subject);

  private Rules() {}

  /** The kind that the user has named. */
  public static FindingKind kind(String word) {
    for (FindingKind kind : KINDS) {
      if (kind.word().equals(word)) {
        return kind;
      }
    }
    String known = KINDS.stream().map(FindingKind::word).collect(Collectors.joining(", "));
    throw new InputException(
        "\"" + word + "\" is not a kind of finding. Use one of " + known + ".");
  }

  /** Whether only a build can show a kind. */
  public static boolean needsBuild(FindingKind kind) {
    return ALL.stream().anyMatch(rule -> rule.kind() == kind && rule.needs(Rule.Need.BUILD));
  }

  /**
   * The kinds that an export of some findings describes. A scan's only if it has found something.
   */
  public static List<FindingKind> describedBeside(List<Finding> findings) {
    return ALL.stream()
        .filter(
            rule ->
                !rule.needs(Rule.Need.SCAN)
                    || findings.stream().anyMatch(each -> each.kind() == rule.kind()))
        .map(Rule::kind)
        .distinct()
        .toList();
  }

  private static int rank(FindingKind kind) {
    int index = KINDS.indexOf(kind);
    return index < 0 ? KINDS.size() : index;
  }
}
