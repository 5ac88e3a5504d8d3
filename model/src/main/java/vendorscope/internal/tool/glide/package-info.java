/** glide.yaml, glide.lock and mirrors.yaml. */
@NullMarked
package vendorscope.internal.tool.glide;

import org.jspecify.annotations.NullMarked;
