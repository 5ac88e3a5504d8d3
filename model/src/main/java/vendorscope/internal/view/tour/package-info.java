/** A newcomer's walk through a project. */
@NullMarked
package vendorscope.internal.view.tour;

import org.jspecify.annotations.NullMarked;
