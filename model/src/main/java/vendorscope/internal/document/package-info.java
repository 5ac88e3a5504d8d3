/** The files that describe a project to others, such as an SBOM. */
@NullMarked
package vendorscope.internal.document;

import org.jspecify.annotations.NullMarked;
