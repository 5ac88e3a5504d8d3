/** TOML with the position of each table and value, for edits in place. */
@NullMarked
package vendorscope.internal.text.toml;

import org.jspecify.annotations.NullMarked;
