package vendorscope.internal.open;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.api.Plan;
import vendorscope.internal.change.CommandWords;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.Saver;
import vendorscope.internal.save.TextEdit;
import vendorscope.internal.save.VendorEdit;

/** A plan that can be saved. */
public final class PreparedPlan implements Plan {
  private final SavePlan plan;
  private final Aftermath aftermath;
  private final Environment environment;

  PreparedPlan(SavePlan plan, Aftermath aftermath, Environment environment) {
    this.aftermath = aftermath;
    this.plan = plan;
    this.environment = environment;
  }

  public SavePlan model() {
    return plan;
  }

  public Aftermath aftermath() {
    return aftermath;
  }

  @Override
  public List<String> outcomes() {
    return plan.outcomes();
  }

  @Override
  public List<String> notes() {
    return Stream.concat(
            plan.failures().stream().map(CommandWords::describe),
            plan.notes().stream().map(CommandWords::describe))
        .toList();
  }

  @Override
  public List<String> losses() {
    return plan.questions().stream().map(CommandWords::describe).toList();
  }

  @Override
  public List<Path> files() {
    return Stream.concat(
            plan.texts().stream().map(edit -> edit.before().path()),
            plan.vendorEdits().stream()
                .flatMap(edit -> edit.files().stream())
                .map(VendorEdit.FileChange::target))
        .toList();
  }

  @Override
  public String diff() {
    return Stream.concat(
            plan.texts().stream(),
            plan.vendorEdits().stream().flatMap(edit -> plan.previewOf(edit).stream()))
        .map(TextEdit::diff)
        .collect(Collectors.joining());
  }

  @Override
  public void save(boolean acceptLosses) {
    ApiCalls.call(
        () -> {
          new Saver(environment).save(plan, acceptLosses);
          return plan;
        });
  }

  @Override
  public void close() {
    plan.close();
  }
}
