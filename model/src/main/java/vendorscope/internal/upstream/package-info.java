/** Versions and code from outside: the go command and git repositories. */
@NullMarked
package vendorscope.internal.upstream;

import org.jspecify.annotations.NullMarked;
