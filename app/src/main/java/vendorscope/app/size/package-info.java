/** The Size view: a treemap of lines, or of the bytes of a program that is built on request. */
@NullMarked
package vendorscope.app.size;

import org.jspecify.annotations.NullMarked;
