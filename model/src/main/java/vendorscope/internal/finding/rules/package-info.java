/** A rule for each kind of finding, and the checker that runs them. */
@NullMarked
package vendorscope.internal.finding.rules;

import org.jspecify.annotations.NullMarked;
