/** Finds a project and resolves its imports as the go command does, without running it. */
@NullMarked
package vendorscope.internal.load;

import org.jspecify.annotations.NullMarked;
