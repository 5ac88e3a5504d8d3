/** The Tour tab. */
@NullMarked
package vendorscope.app.tour;

import org.jspecify.annotations.NullMarked;
