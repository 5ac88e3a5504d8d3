/** The index of names: what each Go file declares, and what it uses of other packages. */
@NullMarked
package vendorscope.internal.source.names;

import org.jspecify.annotations.NullMarked;
