package vendorscope.internal.repair;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.build.CompileError;
import vendorscope.internal.finding.rules.BuildCause;
import vendorscope.internal.finding.rules.BuildFault;
import vendorscope.internal.graph.Delta;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.modules.BuildList;

/**
 * One build of a project with some changes.
 *
 * @param delta what the changes do; nothing, if they could not be made
 * @param refusal why the changes could not be made or built, which is no verdict on the code
 */
record Attempt(
    List<Change> changes,
    Delta delta,
    List<BuildList> graphs,
    List<BuildFault> faults,
    @Nullable ChangeException refusal) {

  boolean refused() {
    return refusal != null;
  }

  boolean builds() {
    return refusal == null && faults.isEmpty();
  }

  Project after() {
    return delta.after();
  }

  List<CompileError> errors() {
    return faults.stream().flatMap(fault -> fault.errors().stream()).toList();
  }

  private List<CompileError> errorsOf(String subject) {
    return faults.stream()
        .filter(fault -> fault.subject().equals(subject))
        .flatMap(fault -> fault.errors().stream())
        .toList();
  }

  /**
   * Whether a dependency that failed still does. The project's own code has to have the same error,
   * as it may have several with unrelated causes.
   */
  boolean stillHas(BuildFault fault) {
    if (fault.cause() instanceof BuildCause.Gone gone) {
      // A build can do without a go.mod that go get and go mod tidy need.
      return faults.stream().anyMatch(each -> each.cause().equals(gone))
          || graphs.stream()
              .anyMatch(graph -> !graph.complete() && graph.consulted().contains(gone.module()));
    }
    if (fault.inOwnCode()) {
      return CompileError.beyond(fault.errors(), errorsOf(fault.subject())).size()
          < fault.errors().size();
    }
    return faults.stream().anyMatch(each -> each.subject().equals(fault.subject()));
  }

  /**
   * The faults that may come of the changes since an earlier attempt. Go compiles nothing above a
   * package that fails, so an error can be seen for the first time without being new: it counts
   * only if a module has moved below it.
   */
  List<BuildFault> causedSince(Attempt earlier) {
    Delta step = Delta.between(earlier.after(), after());
    ImportGraph graph = new ImportGraph(after());
    List<BuildFault> caused = new ArrayList<>();
    for (BuildFault fault : faults) {
      boolean old =
          CompileError.beyond(fault.errors(), earlier.errorsOf(fault.subject())).isEmpty();
      if (!old && !(fault.cause() instanceof BuildCause.InTheCode) && reaches(fault, step, graph)) {
        caused.add(fault);
      }
    }
    return caused;
  }

  /**
   * Code that is written against a module which has only now been added was not working before
   * either.
   */
  private static boolean reaches(BuildFault fault, Delta step, ImportGraph graph) {
    Set<String> moved =
        step.moves().stream()
            .filter(move -> move.from() != null || !fault.inOwnCode())
            .map(Delta.Move::name)
            .collect(Collectors.toSet());
    boolean inTests =
        fault.errors().stream().anyMatch(error -> error.file().toString().endsWith("_test.go"));
    return fault.errors().stream().anyMatch(error -> error.unit().isEmpty())
        || (inTests && !moved.isEmpty())
        || Stream.concat(
                fault.units().stream(),
                graph.below(fault.units(), ImportGraph.UNLIMITED, false).stream())
            .anyMatch(each -> moved.contains(each.copy().name()));
  }

  /** How it ended, in a line. */
  String outcome() {
    if (refusal != null) {
      return Words.joinedLines(Failures.describe(refusal));
    }
    return faults.isEmpty() ? "it builds" : errors().get(0).describe(after());
  }
}
