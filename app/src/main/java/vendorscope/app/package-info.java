/** Starts the window or the command line. */
@NullMarked
package vendorscope.app;

import org.jspecify.annotations.NullMarked;
