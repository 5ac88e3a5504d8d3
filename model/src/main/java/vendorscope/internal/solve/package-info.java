/** Chooses one revision of each repository for the older tools, following imports and manifests. */
@NullMarked
package vendorscope.internal.solve;

import org.jspecify.annotations.NullMarked;
