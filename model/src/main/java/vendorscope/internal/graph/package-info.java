/**
 * The import graph and the questions asked of it: chains, duplicates, names, and how two states of
 * a project differ.
 */
@NullMarked
package vendorscope.internal.graph;

import org.jspecify.annotations.NullMarked;
