/** The map in the window. */
@NullMarked
package vendorscope.app.map;

import org.jspecify.annotations.NullMarked;
