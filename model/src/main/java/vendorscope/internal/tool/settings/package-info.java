/** vendorscope.yaml, which remembers what the older tools' files have no place for. */
@NullMarked
package vendorscope.internal.tool.settings;

import org.jspecify.annotations.NullMarked;
