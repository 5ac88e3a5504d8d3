/** Plans changes to a module or workspace, through the go command. */
@NullMarked
package vendorscope.internal.change.modules;

import org.jspecify.annotations.NullMarked;
