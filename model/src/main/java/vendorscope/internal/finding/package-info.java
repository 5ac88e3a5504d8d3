/** A finding, its kinds, and the ways to group, explain and export findings. */
@NullMarked
package vendorscope.internal.finding;

import org.jspecify.annotations.NullMarked;
