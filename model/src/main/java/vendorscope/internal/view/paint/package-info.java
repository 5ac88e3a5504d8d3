/** Paints a drawing, the same way for the window and for exported pictures. */
@NullMarked
package vendorscope.internal.view.paint;

import org.jspecify.annotations.NullMarked;
