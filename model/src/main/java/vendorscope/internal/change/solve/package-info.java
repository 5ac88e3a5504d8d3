/** Chooses one revision of each repository for the older tools, following imports and manifests. */
@NullMarked
package vendorscope.internal.change.solve;

import org.jspecify.annotations.NullMarked;
