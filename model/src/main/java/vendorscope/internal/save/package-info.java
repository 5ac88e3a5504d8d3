/** What a save will do, and the transaction that does all of it or none. */
@NullMarked
package vendorscope.internal.save;

import org.jspecify.annotations.NullMarked;
