package vendorscope.internal.change.modules;

import java.io.IOException;

/**
 * One step of planning. It sees the request and the files, and nothing else of what other steps
 * have done.
 */
interface Step {
  /** What the step adds, on {@link Draft#on} the stage. It changes nothing but the module cache. */
  Draft add(ModuleRequest request, Stage stage) throws IOException;
}
