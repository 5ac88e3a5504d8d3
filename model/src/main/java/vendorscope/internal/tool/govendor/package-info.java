/** govendor's vendor.json, in today's spelling and those of 2015. */
@NullMarked
package vendorscope.internal.tool.govendor;

import org.jspecify.annotations.NullMarked;
