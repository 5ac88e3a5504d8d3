/**
 * Programs that the launcher runs after a build, to make starting faster. They are left out of the
 * packaged product.
 */
@NullMarked
package vendorscope.buildtools;

import org.jspecify.annotations.NullMarked;
