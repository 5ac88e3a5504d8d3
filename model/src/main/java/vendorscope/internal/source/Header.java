package vendorscope.internal.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of a Go file up to its last import.
 *
 * @param packageName empty if the package clause is broken
 * @param importComment the path in {@code package x // import "path"}
 * @param offsets where each import path starts, in bytes
 * @param named the indexes of the imports that have a name, a dot or an underscore
 * @param goBuild the expressions of its {@code //go:build} lines
 * @param plusBuild the arguments of those {@code // +build} lines that count
 * @param error a syntax error, as {@code line: cause}; the file then has no imports
 */
record Header(
    String packageName,
    @Nullable String importComment,
    List<String> imports,
    List<Integer> offsets,
    List<Integer> named,
    List<String> goBuild,
    List<String> plusBuild,
    @Nullable String error) {}
