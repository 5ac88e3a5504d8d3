/** Paths through the imports, folding them into a readable view, and laying that out. */
@NullMarked
package vendorscope.internal.graph;

import org.jspecify.annotations.NullMarked;
