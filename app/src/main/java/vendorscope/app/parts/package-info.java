/** Small controls that every part of the window uses. */
@NullMarked
package vendorscope.app.parts;

import org.jspecify.annotations.NullMarked;
