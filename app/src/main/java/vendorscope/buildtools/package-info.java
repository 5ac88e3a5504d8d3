/** Programs that the launchers and the packaging run. They are left out of the packaged product. */
@NullMarked
package vendorscope.buildtools;

import org.jspecify.annotations.NullMarked;
