/**
 * What every dependency tool supplies: its files, its policy and its guide. Each tool has a package
 * below this one.
 */
@NullMarked
package vendorscope.internal.tool;

import org.jspecify.annotations.NullMarked;
