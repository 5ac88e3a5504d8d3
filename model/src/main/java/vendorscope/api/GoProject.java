package vendorscope.api;

import java.nio.file.Path;
import java.util.List;

/** A project as it was when it was read. After a save, open it again. */
public interface GoProject {
  Path root();

  /** Its import path or module path. */
  String name();

  /** What manages its dependencies, as {@code --tool} names it. */
  String tool();

  /**
   * What is wrong with its files, though they could be read. For people, so the wording may change.
   */
  List<String> notices();

  /** Reads it again for another platform, such as {@code windows} and {@code amd64}. */
  GoProject forPlatform(String goos, String goarch);

  /** Reads it again, and follows the imports of its tests too. */
  GoProject withTests();

  /** The import graph: every package of the build, each after those that it imports. */
  List<GoPackage> packages();

  /**
   * Its dependencies, each with the facts that need no more reading.
   *
   * @param moreFacts the names of facts to find out as well, which may read files or use the
   *     network
   * @throws VendorscopeException if there is no fact of such a name
   */
  List<Dependency> dependencies(String... moreFacts);

  /** What {@code check} finds without a build, the worst first, accepted findings included. */
  List<Finding> findings();

  /** Starts an empty list of changes to it. */
  Changes changes();
}
