/** Fixes that are tried before they are offered, and the search for versions that build. */
@NullMarked
package vendorscope.internal.repair;

import org.jspecify.annotations.NullMarked;
