package vendorscope.internal.load;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import vendorscope.internal.project.PackageError;

/**
 * What a project imports in any build at all: on any platform, with any tags, in its tests and as a
 * tool. Only files tagged {@code ignore} and the tests of dependencies do not count.
 *
 * @param folders of the packages that are reached
 * @param libraries the names of their copies, missing ones included
 * @param missing for each import that leads nowhere without a tag of the user's, one file that has
 *     it
 * @param faults why each import leads nowhere, whatever its tags
 * @param direct for each of the project's own modules, the libraries that its files import
 */
public record AllImports(
    Set<Path> folders,
    Set<String> libraries,
    Map<String, Path> missing,
    Map<String, PackageError.Kind> faults,
    Map<String, Set<String>> direct) {}
