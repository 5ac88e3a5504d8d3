/** What is worth the user's attention in a loaded project. */
@NullMarked
package vendorscope.internal.finding;

import org.jspecify.annotations.NullMarked;
