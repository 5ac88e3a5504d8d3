/** A view of the graph as a file: a picture, or text for other programs. */
@NullMarked
package vendorscope.internal.view.export;

import org.jspecify.annotations.NullMarked;
