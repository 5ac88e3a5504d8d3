/**
 * All that other programs may use: open a Go project, read its graph, facts and findings, and plan
 * and save changes. Start at {@link vendorscope.api.Vendorscope}.
 *
 * <p>Every method may block. Only Vendorscope implements these interfaces, and later releases may
 * add methods to them.
 */
@NullMarked
package vendorscope.api;

import org.jspecify.annotations.NullMarked;
