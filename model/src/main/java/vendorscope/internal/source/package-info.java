/** Go text: file headers, build constraints, and which files of a folder a build uses. */
@NullMarked
package vendorscope.internal.source;

import org.jspecify.annotations.NullMarked;
