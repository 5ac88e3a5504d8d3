/**
 * Runs the real compiler on a scratch copy of a project. It alone says that something will not
 * compile.
 */
@NullMarked
package vendorscope.internal.change.build;

import org.jspecify.annotations.NullMarked;
