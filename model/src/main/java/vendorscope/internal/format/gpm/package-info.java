/** GPM's Godeps list. */
@NullMarked
package vendorscope.internal.format.gpm;

import org.jspecify.annotations.NullMarked;
