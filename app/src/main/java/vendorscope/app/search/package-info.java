/** Finding a package, a dependency or an action by name. */
@NullMarked
package vendorscope.app.search;

import org.jspecify.annotations.NullMarked;
