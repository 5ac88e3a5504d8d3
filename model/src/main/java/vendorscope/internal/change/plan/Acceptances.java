package vendorscope.internal.change.plan;

import java.nio.file.Path;
import java.util.List;
import vendorscope.internal.change.Accept;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.tool.settings.Accepted;
import vendorscope.internal.tool.settings.ProjectSettings;

/** Writes accepted findings into vendorscope.yaml, in a project of any tool. */
final class Acceptances {
  private Acceptances() {}

  static void plan(SavePlan plan, List<Accept> acceptances) {
    Path path = plan.project().root().resolve(ProjectSettings.NAME);
    for (Accept accept : acceptances) {
      ProjectSettings settings = new ProjectSettings(path, plan.textOf(path));
      String what = accept.kind() + " of " + accept.subject();
      if (accept.reason().isEmpty()
          && settings.accepted().all().stream()
              .noneMatch(
                  each ->
                      each.kind().equals(accept.kind())
                          && each.subject().equals(accept.subject()))) {
        throw new ChangeException("No " + what + " has been accepted.");
      }
      plan.write(
          path,
          settings
              .accepted()
              .with(new Accepted(accept.kind(), accept.subject(), accept.reason(), accept.until()))
              .text());
      plan.outcome(
          (accept.reason().isEmpty() ? "Stop accepting " : "Accept ")
              + what
              + (accept.until() == null ? "" : " until " + accept.until()));
    }
  }
}
