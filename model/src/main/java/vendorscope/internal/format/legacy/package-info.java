/**
 * What the tools before modules have in common: constraints, locked revisions and their editing.
 */
@NullMarked
package vendorscope.internal.format.legacy;

import org.jspecify.annotations.NullMarked;
