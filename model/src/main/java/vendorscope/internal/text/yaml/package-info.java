/**
 * YAML as text with positions, read through SnakeYAML, and scalars written as Go's library does.
 */
@NullMarked
package vendorscope.internal.text.yaml;

import org.jspecify.annotations.NullMarked;
