/** go.mod, go.work, go.sum and vendor/modules.txt. */
@NullMarked
package vendorscope.internal.tool.modules;

import org.jspecify.annotations.NullMarked;
