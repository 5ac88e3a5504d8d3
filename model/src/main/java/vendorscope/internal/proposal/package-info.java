/** A project with some changes: planned once, and asked for all that would follow. */
@NullMarked
package vendorscope.internal.proposal;

import org.jspecify.annotations.NullMarked;
