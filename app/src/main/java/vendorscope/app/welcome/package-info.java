/** What the window shows before a project is open. */
@NullMarked
package vendorscope.app.welcome;

import org.jspecify.annotations.NullMarked;
