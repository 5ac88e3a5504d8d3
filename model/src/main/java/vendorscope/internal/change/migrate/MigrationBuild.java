package vendorscope.internal.change.migrate;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import vendorscope.internal.change.Planner;
import vendorscope.internal.change.build.CompileError;
import vendorscope.internal.change.build.ScratchBuild;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.save.Note;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.upstream.GoFinder;

/** Builds the result of a migration with the real compiler, and says how that went. */
final class MigrationBuild {
  private static final int SHOWN = 12;

  private MigrationBuild() {}

  /** Runs a build that fails with a {@link ChangeException}. */
  static void tell(SavePlan plan, Runnable build) {
    try {
      build.run();
      plan.note(Note.Kind.PASSED, "The result builds: go build ./... succeeds.");
    } catch (ChangeException e) {
      plan.note(
          Note.of(e)
              .after(
                  e.kind() == ChangeException.Kind.UNAVAILABLE
                      ? "Whether the result builds is not known. "
                      : "The result does not build. "));
    }
  }

  /** Builds what a plan would leave, from a scratch GOPATH. */
  static void inGopath(Planner.Context context, String importPath) throws IOException {
    GoSettings settings = new GoSettings(context.environment());
    if (!new GoFinder(settings, context.project().root(), context.progress()).installed()) {
      context.plan().note("The result was not built, because Go is not installed.");
      return;
    }
    ScratchBuild build =
        new ScratchBuild(context.plan(), importPath, context.environment(), context.progress());
    tell(
        context.plan(),
        () -> {
          List<CompileError> errors = build.compile(false);
          if (!errors.isEmpty()) {
            throw new ChangeException(
                errors.stream()
                    .limit(SHOWN)
                    .map(error -> "\n" + error.describe(context.project()))
                    .collect(Collectors.joining("", "go build failed:", "")));
          }
        });
  }
}
