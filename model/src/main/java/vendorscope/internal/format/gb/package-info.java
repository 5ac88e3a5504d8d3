/** gb's project layout. */
@NullMarked
package vendorscope.internal.format.gb;

import org.jspecify.annotations.NullMarked;
