/** dep's Gopkg.toml and every generation of Gopkg.lock. */
@NullMarked
package vendorscope.internal.tool.dep;

import org.jspecify.annotations.NullMarked;
