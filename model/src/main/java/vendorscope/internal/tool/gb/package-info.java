/** The vendor/manifest of gb and gvt, and gb's depfile. */
@NullMarked
package vendorscope.internal.tool.gb;

import org.jspecify.annotations.NullMarked;
