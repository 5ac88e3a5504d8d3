/** The graph as geometry: packages folded into cards, and the places of cards and lines. */
@NullMarked
package vendorscope.internal.view.layout;

import org.jspecify.annotations.NullMarked;
