/** What the adapters for the dependency tools share. Each tool has a package below this one. */
@NullMarked
package vendorscope.internal.format;

import org.jspecify.annotations.NullMarked;
