/** Immutable values that every other package shares. Depends on nothing. */
@NullMarked
package vendorscope.internal.project;

import org.jspecify.annotations.NullMarked;
