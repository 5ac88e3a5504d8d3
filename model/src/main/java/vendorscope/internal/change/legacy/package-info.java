/** Plans changes for the tools that came before modules. */
@NullMarked
package vendorscope.internal.change.legacy;

import org.jspecify.annotations.NullMarked;
