/**
 * What this computer has: variables, Go installations and settings, and Vendorscope's own folders.
 */
@NullMarked
package vendorscope.internal.machine;

import org.jspecify.annotations.NullMarked;
