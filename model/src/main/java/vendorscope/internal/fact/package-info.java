/** The facts that are known of every dependency, a class for each, and the list of them. */
@NullMarked
package vendorscope.internal.fact;

import org.jspecify.annotations.NullMarked;
