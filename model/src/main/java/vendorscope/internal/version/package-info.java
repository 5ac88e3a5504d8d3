/**
 * Knowing what a version will do before it is chosen: lists, reasons, API changes, the verdict, and
 * the search for the newest that works.
 */
@NullMarked
package vendorscope.internal.version;

import org.jspecify.annotations.NullMarked;
