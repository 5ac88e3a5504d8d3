/** JSON with positions, for edits that leave the rest of a file as it was. */
@NullMarked
package vendorscope.internal.text.json;

import org.jspecify.annotations.NullMarked;
