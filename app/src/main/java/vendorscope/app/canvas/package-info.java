/** The graph on screen, and the controls around it. */
@NullMarked
package vendorscope.app.canvas;

import org.jspecify.annotations.NullMarked;
