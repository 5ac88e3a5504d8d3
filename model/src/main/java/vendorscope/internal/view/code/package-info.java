/** The code map: the project's own packages in their folders, from the programs down. */
@NullMarked
package vendorscope.internal.view.code;

import org.jspecify.annotations.NullMarked;
