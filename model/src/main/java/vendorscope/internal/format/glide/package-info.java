/** glide.yaml, glide.lock and mirrors.yaml. */
@NullMarked
package vendorscope.internal.format.glide;

import org.jspecify.annotations.NullMarked;
