/** Where the user is in the open project, and the way back and forward. */
@NullMarked
package vendorscope.app.navigation;

import org.jspecify.annotations.NullMarked;
