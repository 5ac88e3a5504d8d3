/** Takes the changes that the user asks for to the right planner, and tries the result. */
@NullMarked
package vendorscope.internal.change.plan;

import org.jspecify.annotations.NullMarked;
