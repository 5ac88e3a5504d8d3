/** The sheets that add a dependency, create a manifest and edit the mirrors. */
@NullMarked
package vendorscope.app.manage;

import org.jspecify.annotations.NullMarked;
