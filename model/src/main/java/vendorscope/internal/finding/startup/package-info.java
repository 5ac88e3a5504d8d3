/** Works out which names a package registers while the program starts. */
@NullMarked
package vendorscope.internal.finding.startup;

import org.jspecify.annotations.NullMarked;
