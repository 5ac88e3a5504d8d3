package vendorscope.internal.open;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.api.Plan;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.Failures;
import vendorscope.internal.save.Note;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.Saver;
import vendorscope.internal.save.TextEdit;
import vendorscope.internal.save.VendorEdit;
import vendorscope.internal.vulnerability.Effect;

/** A plan that can be saved. */
public final class PreparedPlan implements Plan {
  private final SavePlan plan;
  private final Effect effect;
  private final Environment environment;

  PreparedPlan(SavePlan plan, Effect effect, Environment environment) {
    this.effect = effect;
    this.plan = plan;
    this.environment = environment;
  }

  public SavePlan model() {
    return plan;
  }

  /** What it does to known vulnerabilities, as far as a database at hand tells. */
  public Effect effect() {
    return effect;
  }

  @Override
  public List<String> outcomes() {
    return plan.outcomes();
  }

  @Override
  public List<String> notes() {
    return Stream.concat(
            plan.failures().stream().map(Failures::describe), plan.notes().stream().map(Note::text))
        .toList();
  }

  @Override
  public List<String> losses() {
    return plan.questions();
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
