/** The command line. It never loads JavaFX. */
@NullMarked
package vendorscope.app.cli;

import org.jspecify.annotations.NullMarked;
