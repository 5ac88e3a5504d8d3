/**
 * What a dependency's own files say about it: its synopsis, its licence and where it is published.
 */
@NullMarked
package vendorscope.internal.library;

import org.jspecify.annotations.NullMarked;
