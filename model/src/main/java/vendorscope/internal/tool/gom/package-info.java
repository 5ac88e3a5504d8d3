/** gom's Gomfile and Gomfile.lock. */
@NullMarked
package vendorscope.internal.tool.gom;

import org.jspecify.annotations.NullMarked;
