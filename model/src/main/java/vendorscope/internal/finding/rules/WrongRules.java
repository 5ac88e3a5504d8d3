package vendorscope.internal.finding.rules;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.Breach;
import vendorscope.internal.graph.RuleBook;
import vendorscope.internal.graph.WrittenName;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.PackagePattern;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.tool.settings.ProjectSettings;
import vendorscope.internal.tool.settings.StoredName;
import vendorscope.internal.tool.settings.StoredRule;
import vendorscope.internal.tool.settings.StoredRules;

/** {@code wrong-rule}: the rules that cannot be read, or cannot do what they were written for. */
record WrongRules(RuleContext context) {
  static final FindingKind KIND =
      new FindingKind(
          "wrong-rule",
          "A rule in vendorscope.yaml cannot be read, names no package, or cannot be checked in"
              + " full.",
          FindingKind.Trait.FOLLOWS_RULES,
          FindingKind.Trait.KNOWN_BY_CLUES);

  static final Rule FAULTS =
      new Rule(
          KIND,
          "the rules",
          context -> new WrongRules(context).faults(),
          Rule.Need.WHOLE_REPOSITORY);

  static final Rule IDLE =
      new Rule(
          KIND,
          "the rules",
          context -> new WrongRules(context).idle(),
          Rule.Need.WHOLE_REPOSITORY,
          Rule.Need.OTHER_FILES);

  private List<Finding> faults() {
    List<Finding> found = new ArrayList<>();
    for (RuleBook book : context.graph().rules().all()) {
      List<InputException> faults = new ArrayList<>();
      try {
        StoredRules rules = book.settings().rules();
        faults.addAll(rules.faults());
        if (!rules.readable().stream().allMatch(book::canJudge)) {
          faults.add(book.graph().shipping().fault().orElseThrow());
        }
      } catch (InputException e) {
        faults.add(e);
      }
      DeniedLicences.fault(book)
          .filter(
              fault ->
                  faults.stream()
                      .map(InputException::getMessage)
                      .noneMatch(Predicate.isEqual(fault.getMessage())))
          .ifPresent(faults::add);
      faults.forEach(fault -> found.add(unreadable(book, fault)));
    }
    return found;
  }

  private Finding unreadable(RuleBook book, InputException fault) {
    Site site = new Site(book.file(), Math.max(1, fault.line()), "");
    String file = context.project().display(book.file());
    return Finding.of(KIND, Severity.ERROR, file)
        .titled("Rule cannot be checked", fault.reason())
        .at(List.of(site))
        .madeOf(List.of(file + ": " + fault.reason()))
        .says(
            "A rule cannot be checked, because of "
                + site.describe(context.project())
                + ": "
                + Words.sentence(fault.reason()),
            "Correct that line.");
  }

  private List<Finding> idle() {
    List<Finding> found = new ArrayList<>(EachBook.ofRules(context, this::idle));
    found.addAll(EachBook.of(context, this::unseen));
    return found;
  }

  private List<Finding> idle(RuleBook book, StoredRule rule) {
    List<Finding> found = new ArrayList<>();
    StoredName deny = rule.deny();
    if (deniesNothing(book, rule)) {
      found.add(noPackage(book, deny, "deny"));
    }
    rule.from().stream()
        .filter(book::namesNothing)
        .forEach(name -> found.add(noPackage(book, name, "from")));
    if (book.deniesAllItBinds(rule)) {
      found.add(
          draft(book, Severity.WARNING, deny, deny.written() + " takes in all that it binds")
              .says(
                  "The rule that denies "
                      + deny.written()
                      + " binds only packages that it denies too, and those may import each other.",
                  "Narrow deny, or name other packages under from."));
    }
    return found;
  }

  /**
   * A dependency that the build lacks is what a rule is for. The project's and Go's own packages
   * are known.
   */
  private boolean deniesNothing(RuleBook book, StoredRule rule) {
    StoredName deny = rule.deny();
    Project project = book.graph().project();
    String path = deny.path();
    if (deny.relative()) {
      return book.namesNothing(deny);
    }
    if (path.equals(Breach.CGO.path())
        || path.contains(PackagePattern.DOTS)
        || project.packages().values().stream().anyMatch(book.denies(rule))) {
      return false;
    }
    if (!deny.all()
        && project.packages().values().stream()
            .map(GoPackage::copy)
            .anyMatch(copy -> copy.name().equals(path) && onlyDescribed(copy))) {
      return true;
    }
    if (ImportPaths.within(path, project.name()) || (!deny.all() && holdsSome(book, path))) {
      return new WrittenName(book.graph(), deny).noFiles();
    }
    return ImportPaths.hasHost(path)
        ? !ImportPaths.first(path, 1).matches("[a-z0-9._~-]+")
        : lackedByGo(path);
  }

  /** Many a module has a package at its top that nobody imports, as it is only a comment. */
  private static boolean onlyDescribed(Copy copy) {
    return copy.dir() != null
        && GoFiles.code(copy.dir()).stream().allMatch(file -> file.endsWith("doc.go"));
  }

  private static boolean holdsSome(RuleBook book, String path) {
    return book.graph().project().packages().values().stream()
        .anyMatch(each -> ImportPaths.within(each.path(), path));
  }

  /** Without Go's source that cannot be told. What is below cmd there is not for importing. */
  private boolean lackedByGo(String path) {
    return ImportPaths.within(path, "cmd")
        || context
            .goSettings()
            .toolchains()
            .usual()
            .filter(go -> !Files.isDirectory(go.root().resolve("src").resolve(path)))
            .isPresent();
  }

  private static Finding noPackage(RuleBook book, StoredName name, String key) {
    StoredName below = new StoredName(name.written().replaceFirst("/?$", "/..."), 0);
    StoredName folder = new StoredName("./" + name.written(), 0);
    String advice = "Correct or remove it.";
    if (key.equals("deny") && !name.relative() && !book.namesNothing(folder)) {
      advice = "For the project's folder, write " + folder.written() + ".";
    } else if (!name.all()
        && (!book.namesNothing(below) || (key.equals("deny") && holdsSome(book, name.path())))) {
      advice = "For the packages below it, write " + below.written() + ".";
    }
    // A deny may be there to keep a removed package from coming back.
    Severity severity = key.equals("deny") ? Severity.WARNING : Severity.ERROR;
    return draft(book, severity, name, name.written() + " names no package")
        .says(
            "A rule has "
                + name.written()
                + " under "
                + key
                + ", which names no package"
                + (key.equals("deny") ? " to import." : " of the project."),
            advice);
  }

  private static Finding.Draft draft(
      RuleBook book, Severity severity, StoredName name, String summary) {
    return Finding.of(KIND, severity, name.written())
        .titled("Rule without effect", summary)
        .at(List.of(new Site(book.file(), name.line(), "")));
  }

  private List<Finding> unseen(RuleBook book, ProjectSettings settings) {
    List<StoredRule> blind =
        settings.rules().readable().stream()
            .filter(rule -> book.canJudge(rule) && !book.unseen(rule).isEmpty())
            .toList();
    if (blind.isEmpty()) {
      return List.of();
    }
    String absent =
        Words.some(blind.stream().flatMap(rule -> book.unseen(rule).stream()).distinct().toList());
    return List.of(
        Finding.of(KIND, Severity.ERROR, context.project().display(book.file()))
            .titled("Rules checked in part", "some code is not there")
            .at(blind.stream().map(rule -> new Site(book.file(), rule.line(), "")).toList())
            .says(
                "The code of "
                    + absent
                    + " is not there, so a chain through it may break a rule unseen.",
                "Fetch it, and check again."));
  }
}
