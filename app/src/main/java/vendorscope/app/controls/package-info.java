/** Small controls that every part of the window uses. */
@NullMarked
package vendorscope.app.controls;

import org.jspecify.annotations.NullMarked;
