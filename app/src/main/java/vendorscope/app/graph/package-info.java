/** The graph on screen, and the controls around it. */
@NullMarked
package vendorscope.app.graph;

import org.jspecify.annotations.NullMarked;
