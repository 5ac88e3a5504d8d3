/** Helpers for text files: line edits, diffs and JSON output. */
@NullMarked
package vendorscope.internal.text;

import org.jspecify.annotations.NullMarked;
