/** godep's Godeps.json, and the file called Godeps that came before it. */
@NullMarked
package vendorscope.internal.tool.godep;

import org.jspecify.annotations.NullMarked;
