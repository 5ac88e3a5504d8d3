package vendorscope.internal.open;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.api.Changes;
import vendorscope.api.Plan;
import vendorscope.internal.change.Change;
import vendorscope.internal.graph.Names;
import vendorscope.internal.project.Progress;
import vendorscope.internal.save.SavePlan;

/** A list of changes, as the API offers it. */
record ApiChanges(OpenProject project, List<Change> changes) implements Changes {
  @Override
  public Changes pin(String dependency, @Nullable String version, @Nullable String reason) {
    return with(() -> new Change.Pin(inFull(dependency), version, reason));
  }

  @Override
  public Changes unpin(String dependency) {
    return with(() -> new Change.Unpin(inFull(dependency)));
  }

  @Override
  public Changes use(String dependency, String version) {
    return with(() -> new Change.Use(Names.toSet(project.model(), dependency, version), version));
  }

  @Override
  public Changes add(String importPath, @Nullable String version) {
    return with(() -> new Change.Add(importPath, requireNonNullElse(version, ""), ""));
  }

  @Override
  public Changes remove(String dependency) {
    return with(() -> project.editor().removal(dependency));
  }

  @Override
  public Changes update(String dependency) {
    return with(() -> new Change.Update(inFull(dependency)));
  }

  /** As on the command line, what the project's tests import has to survive the change too. */
  @Override
  public Plan plan() {
    return ApiCalls.call(() -> new ApiPlan(withTests().plan(changes, true, Progress.NONE)));
  }

  private OpenProject withTests() {
    if (project.model().target().tests()) {
      return project;
    }
    SavePlan.requireUnchanged(project.model(), List.of());
    return project.reread(target -> target.withTests(true), Progress.NONE);
  }

  private String inFull(String dependency) {
    return Names.dependency(project.model(), dependency).name();
  }

  private Changes with(Supplier<Change> making) {
    Change change = ApiCalls.call(making);
    return new ApiChanges(
        project,
        Stream.concat(
                changes.stream().filter(old -> !old.key().equals(change.key())), Stream.of(change))
            .toList());
  }
}
