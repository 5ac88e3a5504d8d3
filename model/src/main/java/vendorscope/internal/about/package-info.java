/** What code says about itself: its synopsis, its licence and where it is published. */
@NullMarked
package vendorscope.internal.about;

import org.jspecify.annotations.NullMarked;
