/** Two states of a project, with a row for each dependency that differs. */
@NullMarked
package vendorscope.internal.comparison;

import org.jspecify.annotations.NullMarked;
