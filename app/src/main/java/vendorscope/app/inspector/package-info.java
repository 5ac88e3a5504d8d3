/** Everything about what is selected, and the controls that pin it. */
@NullMarked
package vendorscope.app.inspector;

import org.jspecify.annotations.NullMarked;
