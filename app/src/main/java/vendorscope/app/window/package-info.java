/** The window's frame: starting it, its menus and bars, and how its parts fit together. */
@NullMarked
package vendorscope.app.window;

import org.jspecify.annotations.NullMarked;
