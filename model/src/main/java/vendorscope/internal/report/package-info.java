/** Documents for people who do not have Vendorscope. */
@NullMarked
package vendorscope.internal.report;

import org.jspecify.annotations.NullMarked;
