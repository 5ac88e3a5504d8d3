/** The kinds of change, and what the planners in the packages below share. */
@NullMarked
package vendorscope.internal.change;

import org.jspecify.annotations.NullMarked;
