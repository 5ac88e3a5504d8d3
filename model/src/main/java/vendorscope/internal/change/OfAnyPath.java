package vendorscope.internal.change;

import vendorscope.internal.project.Project;

/** An edit whose path need not be one of the project's dependencies. */
sealed interface OfAnyPath extends Change.Edit
    permits Change.Add, Change.Adopt, Change.Flatten, Change.Mend {
  @Override
  default boolean needsDependencyOf(Project project) {
    return false;
  }
}
