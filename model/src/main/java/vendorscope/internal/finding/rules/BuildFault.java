package vendorscope.internal.finding.rules;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import vendorscope.internal.change.build.CompileError;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.upstream.GoOutput;

/**
 * The errors of a build that have one culprit.
 *
 * @param subject the dependency that does not compile or that go names; else the project's own
 *     package
 * @param units the packages that were being compiled
 */
public record BuildFault(
    String subject, List<GoPackage> units, List<CompileError> errors, BuildCause cause) {

  /** Groups a build's errors, and finds each group's cause. Starts no program. */
  public static List<BuildFault> of(
      Project built, List<CompileError> errors, Environment environment, Progress progress) {
    return of(new RuleContext(new ImportGraph(built), environment, progress), errors);
  }

  static List<BuildFault> of(RuleContext context, List<CompileError> errors) {
    Project project = context.project();
    Map<String, List<CompileError>> byCulprit = new LinkedHashMap<>();
    for (CompileError error : errors) {
      byCulprit.computeIfAbsent(culprit(project, error), key -> new ArrayList<>()).add(error);
    }
    List<BuildFault> faults = new ArrayList<>();
    byCulprit.forEach(
        (subject, own) -> {
          List<GoPackage> units =
              own.stream().flatMap(error -> unitOf(project, error).stream()).distinct().toList();
          faults.add(
              new BuildFault(subject, units, own, new BuildCauses(context, subject, own).find()));
        });
    return faults;
  }

  /** Whether only the project's own packages fail. */
  public boolean inOwnCode() {
    return !units.isEmpty() && units.stream().noneMatch(each -> each.origin().foreign());
  }

  /** The package at fault. */
  static Optional<GoPackage> unitOf(Project project, CompileError error) {
    if (error.ofLinker()) {
      Optional<GoPackage> linked =
          project.packages().values().stream()
              .filter(each -> each.origin().foreign() && error.names(each.id()))
              .min(Comparator.comparingInt(each -> error.message().indexOf(each.id())));
      if (linked.isPresent()) {
        return linked;
      }
    }
    GoPackage named = project.packages().get(error.unit());
    if (named != null || error.line() <= 0) {
      return Optional.ofNullable(named);
    }
    return project.packages().values().stream()
        .filter(each -> Objects.equals(each.dir(), error.file().getParent()))
        .findFirst();
  }

  /** The version that go could not fetch, if that is the error. */
  static Optional<ModuleVersion> absentVersion(Project project, CompileError error) {
    if (!error.unit().isEmpty()) {
      return Optional.empty();
    }
    List<ModuleVersion> used = new ArrayList<>();
    for (Dependency each : project.dependencies()) {
      String version = each.version();
      if (version != null) {
        used.add(new ModuleVersion(requireNonNullElse(each.source(), each.name()), version));
      }
    }
    return new GoOutput(error.message()).absentVersion(used);
  }

  private static String culprit(Project project, CompileError error) {
    GoOutput said = new GoOutput(error.message());
    Optional<String> gone = absentVersion(project, error).map(ModuleVersion::path);
    Optional<String> named =
        project.dependencies().stream()
            .map(Dependency::name)
            .filter(name -> error.unit().isEmpty() && said.mentions(name))
            .max(Comparator.comparingInt(String::length));
    return gone.or(() -> named)
        .or(
            () ->
                unitOf(project, error)
                    .map(each -> each.origin().foreign() ? each.copy().name() : each.path()))
        .orElse(project.name());
  }
}
