/** What the project's own git repository remembers. */
@NullMarked
package vendorscope.internal.history;

import org.jspecify.annotations.NullMarked;
