/** go.mod, go.work, go.sum and vendor/modules.txt. */
@NullMarked
package vendorscope.internal.format.modules;

import org.jspecify.annotations.NullMarked;
