/** gom's Gomfile and Gomfile.lock. */
@NullMarked
package vendorscope.internal.format.gom;

import org.jspecify.annotations.NullMarked;
