/** The map: every dependency by name, in lanes that say who brings it. */
@NullMarked
package vendorscope.internal.view.map;

import org.jspecify.annotations.NullMarked;
