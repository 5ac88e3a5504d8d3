package vendorscope.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import vendorscope.internal.change.CommandWords;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.proposal.PreparedPlan;
import vendorscope.internal.repair.FixRequest;
import vendorscope.internal.repair.Repair;

/**
 * What {@code fix} made of a project, once that is saved.
 *
 * @param said the plan's outcomes and notes, and what was not fixed and why, with its advice
 */
public record Repaired(
    boolean fails, boolean builds, boolean wrote, String said, List<Advice> advice) {

  /** Fixes and saves, and goes on after a preliminary save. */
  static Repaired of(ProjectFixture fixture, FixRequest request) {
    Environment environment = fixture.sandbox().environment();
    Supplier<Project> read = () -> fixture.openToFix().model();
    List<String> said = new ArrayList<>();
    boolean wrote = false;
    for (boolean first = true; ; first = false) {
      try (Repair repair = Repair.of(read.get(), read, request, environment, Progress.NONE);
          PreparedPlan prepared = repair.proposal().prepare(Progress.NONE)) {
        wrote |= !prepared.plan().empty();
        prepared.save(true);
        said.add(ProjectFixture.said(prepared.plan()));
        Optional.ofNullable(repair.stop()).ifPresent(stop -> said.add(CommandWords.describe(stop)));
        repair.notes().forEach(note -> said.add(note.text()));
        repair
            .unfixed()
            .forEach(
                each ->
                    said.add(
                        each.finding().kind()
                            + " "
                            + each.finding().subject()
                            + ": "
                            + CommandWords.describe(each.why())));
        if (!repair.preliminary() || !first) {
          return new Repaired(
              repair.fails() || !prepared.plan().failures().isEmpty(),
              repair.builds(),
              wrote,
              String.join("\n", said),
              repair.unfixed().stream().flatMap(each -> each.why().advice().stream()).toList());
        }
      }
    }
  }
}
