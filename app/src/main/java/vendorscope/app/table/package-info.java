/** The table of dependencies. */
@NullMarked
package vendorscope.app.table;

import org.jspecify.annotations.NullMarked;
