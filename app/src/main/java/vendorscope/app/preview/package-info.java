/** What the pending changes would do, or what has changed since a git revision. */
@NullMarked
package vendorscope.app.preview;

import org.jspecify.annotations.NullMarked;
