/**
 * Implements the API. The window and the command line open and save through these same classes,
 * which also give them the model behind each object.
 */
@NullMarked
package vendorscope.internal.open;

import org.jspecify.annotations.NullMarked;
