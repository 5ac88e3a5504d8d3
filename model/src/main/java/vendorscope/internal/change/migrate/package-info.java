/** Gives a project its first manifest, or moves it to glide or to modules. */
@NullMarked
package vendorscope.internal.change.migrate;

import org.jspecify.annotations.NullMarked;
