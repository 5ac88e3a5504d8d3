/** Unpacks a sample project together with local upstreams, so that it can be pinned offline. */
@NullMarked
package vendorscope.internal.sample;

import org.jspecify.annotations.NullMarked;
