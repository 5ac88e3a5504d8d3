/** The Changes view: what the unsaved changes or a branch do, and the way to save. */
@NullMarked
package vendorscope.app.changes;

import org.jspecify.annotations.NullMarked;
