/** Slow work, kept off the window's thread. Only view models start it. */
@NullMarked
package vendorscope.app.jobs;

import org.jspecify.annotations.NullMarked;
