/**
 * The window's view models. They hold no controls, and run on one thread: the window's, or a
 * test's.
 */
@NullMarked
package vendorscope.app.state;

import org.jspecify.annotations.NullMarked;
