/** Looking up, trying and choosing versions. */
@NullMarked
package vendorscope.app.versions;

import org.jspecify.annotations.NullMarked;
