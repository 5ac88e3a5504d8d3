/** The lists beside the graph. */
@NullMarked
package vendorscope.app.sidebar;

import org.jspecify.annotations.NullMarked;
