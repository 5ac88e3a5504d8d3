/**
 * Findings: one class for each kind or family of kinds, and what runs, orders and explains them.
 */
@NullMarked
package vendorscope.internal.check;

import org.jspecify.annotations.NullMarked;
