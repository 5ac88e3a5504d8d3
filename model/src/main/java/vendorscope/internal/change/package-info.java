/** Pinning and unpinning, each ending in a plan to save. */
@NullMarked
package vendorscope.internal.change;

import org.jspecify.annotations.NullMarked;
