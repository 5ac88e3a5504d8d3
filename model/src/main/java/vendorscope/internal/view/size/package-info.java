/** The treemap: what makes a build large. */
@NullMarked
package vendorscope.internal.view.size;

import org.jspecify.annotations.NullMarked;
