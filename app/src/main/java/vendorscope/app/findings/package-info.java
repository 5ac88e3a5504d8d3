/**
 * Findings in the window: the list, the cards in the inspector, and the sheets that compare,
 * flatten, accept and explain.
 */
@NullMarked
package vendorscope.app.findings;

import org.jspecify.annotations.NullMarked;
