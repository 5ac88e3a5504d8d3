/** GPM's Godeps list. */
@NullMarked
package vendorscope.internal.tool.gpm;

import org.jspecify.annotations.NullMarked;
