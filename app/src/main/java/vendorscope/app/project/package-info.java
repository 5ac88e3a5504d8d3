/**
 * The state that the views share: the open project, the selection, the pending changes and the
 * settings. Like every view model it holds no controls, and runs on one thread: the window's, or a
 * test's.
 */
@NullMarked
package vendorscope.app.project;

import org.jspecify.annotations.NullMarked;
