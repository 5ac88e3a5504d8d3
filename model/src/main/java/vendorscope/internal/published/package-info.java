/** How the published source of a dependency differs between two states of a project. */
@NullMarked
package vendorscope.internal.published;

import org.jspecify.annotations.NullMarked;
