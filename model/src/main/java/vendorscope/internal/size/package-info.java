/** What each package adds to a build: its lines, or its bytes in a program. */
@NullMarked
package vendorscope.internal.size;

import org.jspecify.annotations.NullMarked;
