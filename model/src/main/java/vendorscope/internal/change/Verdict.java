package vendorscope.internal.change;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.save.Preview;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.upstream.GoCommand;

/** Builds the result of a migration with the real compiler, and says how that went. */
final class Verdict {
  private Verdict() {}

  /** Runs a build that fails with a {@link ChangeException}. */
  static void tell(SavePlan plan, Runnable build) {
    try {
      build.run();
      plan.note("The result builds: go build ./... succeeds.");
    } catch (ChangeException e) {
      plan.note("The result does not build. " + e.getMessage());
    }
  }

  /** Builds what a plan would leave, from a scratch GOPATH. */
  static void inGopath(Planner.Context context, String importPath) throws IOException {
    GoSettings settings = new GoSettings(context.environment());
    if (settings.toolchain("1").isEmpty()) {
      context.plan().note("The result was not built, because Go is not installed.");
      return;
    }
    context.progress().report("Building the result");
    Path gopath = context.plan().scratch().newFolder();
    Path copy = gopath.resolve("src").resolve(importPath);
    Preview.write(context.plan(), copy, context.progress());
    tell(
        context.plan(),
        () ->
            new GoCommand(settings, "1", context.progress())
                .inGopath(List.of(gopath))
                .run(copy, List.of("build", "./...")));
  }
}
