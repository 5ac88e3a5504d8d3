/** A newcomer's walk through a project. */
@NullMarked
package vendorscope.internal.tour;

import org.jspecify.annotations.NullMarked;
