/**
 * Which versions an update may take under the user's terms, and which dependencies move together.
 */
@NullMarked
package vendorscope.internal.change.terms;

import org.jspecify.annotations.NullMarked;
