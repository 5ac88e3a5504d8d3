package vendorscope.internal.finding.rules;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vendorscope.internal.change.build.CompileError;
import vendorscope.internal.finding.Explainer;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.FindingKind.Trait;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Note;
import vendorscope.internal.source.GoFiles;

/** {@code type-clash} and {@code build-error}: the compiler's errors, retold. */
final class BuildFindings {
  static final FindingKind CLASH =
      new FindingKind(
              "type-clash",
              "Two copies of a package have different types, even if their code is the same. Here"
                  + " the compiler was given one where it needs the other.",
              Trait.TAKES_A_DECISION,
              Trait.OF_COPIES,
              Trait.ROOT_CAUSE)
          .explaining(Explainer.TYPES);

  static final Rule TYPE_CLASHES =
      new Rule(
          CLASH,
          "the types that clash",
          context -> clashes(context.project(), context.errors()),
          Rule.Need.BUILD);

  static final FindingKind ERROR =
      new FindingKind(
              "build-error",
              "The compiler refused the project for a reason that has nothing to do with"
                  + " duplicates.",
              Trait.ROOT_CAUSE)
          .explaining(Explainer.ANY);

  static final Rule OTHER_ERRORS =
      new Rule(ERROR, "the errors of the build", BuildFindings::others, Rule.Need.BUILD);

  /**
   * A type that the compiler has spelled with its whole path, as it does when two packages share a
   * name.
   */
  private static final Pattern QUALIFIED = Pattern.compile("\"([^\"\\s]+)\"\\.(\\w+)");

  private BuildFindings() {}

  private static List<Finding> clashes(Project project, List<CompileError> errors) {
    return errors.stream().flatMap(error -> clash(project, error).stream()).toList();
  }

  private static List<Finding> others(RuleContext context) {
    Project project = context.project();
    List<CompileError> errors =
        context.errors().stream().filter(error -> clash(project, error).isEmpty()).toList();
    return BuildFault.of(context, errors).stream().map(fault -> plain(project, fault)).toList();
  }

  private static Optional<Finding> clash(Project project, CompileError error) {
    List<MatchResult> types = QUALIFIED.matcher(error.message()).results().toList();
    for (MatchResult first : types) {
      for (MatchResult second : types) {
        if (!first.group(1).equals(second.group(1))
            && library(project, first.group(1)).equals(library(project, second.group(1)))) {
          return Optional.of(
              clash(project, error, first.group(1), second.group(1), first.group(2)));
        }
      }
    }
    return Optional.empty();
  }

  private static Finding clash(
      Project project, CompileError error, String one, String other, String type) {
    List<GoPackage> copies =
        Stream.of(one, other).map(project.packages()::get).filter(Objects::nonNull).toList();
    String path = GoFiles.outsideWorkspace(ImportPaths.unvendored(one));
    boolean majors = !path.equals(GoFiles.outsideWorkspace(ImportPaths.unvendored(other)));
    String name =
        copies.isEmpty()
            ? path
            : majors
                ? ImportPaths.withoutMajor(copies.get(0).copy().name())
                : copies.get(0).copy().name();
    UnaryOperator<String> where =
        id -> {
          GoPackage loaded = project.packages().get(id);
          return majors || loaded == null ? id : RuleContext.place(loaded.copy());
        };
    Function<MatchResult, String> placed =
        found ->
            Set.of(one, other).contains(found.group(1))
                ? ImportPaths.likelyName(path)
                    + "."
                    + found.group(2)
                    + " ["
                    + where.apply(found.group(1))
                    + "]"
                : found.group();
    String retold =
        QUALIFIED.matcher(error.message()).replaceAll(placed.andThen(Matcher::quoteReplacement));
    return Finding.of(CLASH, Severity.ERROR, path)
        .titled(
            "Type clash",
            Labels.brief(path) + ": two " + (majors ? "major versions" : "copies") + " are mixed")
        .in(name)
        .about(copies)
        .at(List.of(new Site(error.file(), error.line(), "does not compile")))
        .clues(List.of(one, other))
        .says(
            "Two "
                + (majors ? "major versions" : "copies")
                + " of "
                + path
                + " meet here: "
                + project.display(dirOf(project, one))
                + " and "
                + project.display(dirOf(project, other))
                + ". To Go, the "
                + type
                + " of one is not the "
                + type
                + " of the other: "
                + retold
                + ".",
            majors
                ? Note.of("Use one major version on both sides.")
                : Finding.keepOneCopy("", "Keep one copy", name));
  }

  private static Finding plain(Project project, BuildFault fault) {
    String subject = fault.subject();
    List<CompileError> errors = fault.errors();
    List<GoPackage> units = fault.units();
    List<String> messages = errors.stream().map(CompileError::message).distinct().toList();
    return Finding.of(ERROR, Severity.ERROR, subject)
        .titled("Build error", Labels.brief(subject) + ": " + messages.get(0))
        .in(subject)
        .about(units)
        .madeOf(errors.stream().map(error -> error.unit() + ": " + error.message()).toList())
        .formerly(
            ERROR,
            units.isEmpty()
                ? List.of(project.name())
                : units.stream().map(GoPackage::path).toList())
        .at(
            errors.stream()
                .filter(error -> error.line() > 0)
                .map(
                    error ->
                        new Site(
                            error.file(),
                            error.line(),
                            errors.size() == 1 ? "does not compile" : error.message()))
                .toList())
        .clues(messages)
        .says(
            "The build fails: "
                + messages.get(0)
                + (errors.size() == 1
                    ? ""
                    : " (and " + Words.count(errors.size() - 1L, "more error") + ")"),
            BuildAdvice.of(fault, project));
  }

  private static Path dirOf(Project project, String id) {
    return Optional.ofNullable(project.packages().get(id))
        .map(GoPackage::dir)
        .orElseGet(() -> PathText.place(Path.of(""), id));
  }

  /** The same for every copy and every major of a package. */
  private static String library(Project project, String id) {
    String path =
        Optional.ofNullable(project.packages().get(id))
            .map(GoPackage::path)
            .orElse(ImportPaths.unvendored(id));
    return path.replaceAll("[/.]v([2-9]|[1-9]\\d+)(?=/|$)|\\.v[01](?=/|$)", "");
  }
}
