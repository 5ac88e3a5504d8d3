/** Go's declarations and function bodies, read with tree-sitter. Nothing here checks types. */
@NullMarked
package vendorscope.internal.source.syntax;

import org.jspecify.annotations.NullMarked;
