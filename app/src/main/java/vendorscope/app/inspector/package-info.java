/** Everything about what is selected. */
@NullMarked
package vendorscope.app.inspector;

import org.jspecify.annotations.NullMarked;
