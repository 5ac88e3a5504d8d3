/**
 * What the tools before modules have in common: constraints, locked revisions and their editing.
 */
@NullMarked
package vendorscope.internal.tool.legacy;

import org.jspecify.annotations.NullMarked;
