package vendorscope.internal.change.modules;

import java.util.function.UnaryOperator;
import vendorscope.internal.tool.modules.ModEdits;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;

/**
 * A change as far as it is planned, or what one step adds to it: the files, what they have to come
 * to, and what to say. Immutable.
 */
record Draft(Stage stage, Goal goal, Remarks remarks) {

  /** Where a step starts: the files so far, and nothing of its own. */
  static Draft on(Stage stage) {
    return new Draft(stage, Goal.EMPTY, Remarks.NONE);
  }

  /** Takes the files of a step that started on these, and adds the rest. */
  Draft plus(Draft step) {
    return new Draft(step.stage, goal.plus(step.goal), remarks.plus(step.remarks));
  }

  Draft plus(Goal more) {
    return new Draft(stage, goal.plus(more), remarks);
  }

  Draft plus(Remarks more) {
    return new Draft(stage, goal, remarks.plus(more));
  }

  Draft with(Stage files) {
    return new Draft(files, goal, remarks);
  }

  /** Edits a go.mod or go.work as it now is. */
  Draft edit(ModFile file, UnaryOperator<ModFile> edit) {
    return with(stage.with(edit.apply(stage.now(file))));
  }

  Draft require(ModFile file, ModuleVersion module) {
    return edit(file, now -> ModEdits.require(now, module));
  }
}
