/** What the window knows of vulnerabilities, for every view that shows them. */
@NullMarked
package vendorscope.app.vulnerabilities;

import org.jspecify.annotations.NullMarked;
