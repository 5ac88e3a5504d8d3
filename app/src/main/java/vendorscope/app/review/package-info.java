/** Shows what a save will do, and does it. */
@NullMarked
package vendorscope.app.review;

import org.jspecify.annotations.NullMarked;
