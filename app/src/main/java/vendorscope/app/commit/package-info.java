/** Save and commit: its view model and its sheet. */
@NullMarked
package vendorscope.app.commit;

import org.jspecify.annotations.NullMarked;
