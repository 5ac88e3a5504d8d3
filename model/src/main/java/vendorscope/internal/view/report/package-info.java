/** Documents for people who do not have Vendorscope. */
@NullMarked
package vendorscope.internal.view.report;

import org.jspecify.annotations.NullMarked;
