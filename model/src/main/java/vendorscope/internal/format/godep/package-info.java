/** godep's Godeps.json, and the file called Godeps that came before it. */
@NullMarked
package vendorscope.internal.format.godep;

import org.jspecify.annotations.NullMarked;
