/** What the window and the command line share. */
@NullMarked
package vendorscope.app.common;

import org.jspecify.annotations.NullMarked;
