/** Shows a Go file with one line marked. */
@NullMarked
package vendorscope.app.source;

import org.jspecify.annotations.NullMarked;
