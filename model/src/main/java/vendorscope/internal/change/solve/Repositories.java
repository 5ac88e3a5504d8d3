package vendorscope.internal.change.solve;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import vendorscope.internal.machine.Parallel;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.Source;

/**
 * All that the solvers know of the world outside the project. Any method may fetch, and fail with a
 * {@link ChangeException}.
 */
interface Repositories {
  /** The code of one version. Folders are named from the repository's root, which is "". */
  interface Code {
    boolean hasFolder(String folder);

    boolean hasPackage(String folder);

    /**
     * What a package imports from other than the standard library and the project, without its
     * tests.
     */
    List<String> imports(String folder);

    /** Whether it has an import path in a vendor folder of its own, which the project has too. */
    boolean vendors(String path);

    /**
     * What its own manifest asks for, if the project's tool obeys that.
     *
     * @param insist whether to fetch a manifest that was pruned from the vendored code
     */
    List<Requirement> requirements(boolean insist) throws IOException;
  }

  /** The import path of the repository that holds a package. */
  String rootOf(String path);

  /**
   * The versions that a constraint allows, the preferred one first. The same question gets the same
   * answer.
   */
  List<Locked> versions(String name, Source source, Constraint constraint) throws IOException;

  /**
   * The end of a sentence that says where a repository was looked at, and which versions it has.
   */
  String where(String name, Source source) throws IOException;

  /** Whether a version comes from a folder on this computer. */
  boolean local(Locked version) throws IOException;

  /**
   * The code of a version, for reading one of its folders.
   *
   * @param insist whether to fetch it even though the version is the locked one
   * @return empty only if it is not at hand and {@code insist} is false
   */
  Optional<Code> code(Locked version, String folder, boolean insist) throws IOException;

  /** May ask some questions at the same time, so that their answers are ready. */
  default <T> void prefetch(Collection<T> items, Parallel.Task<T> question) {}

  /** What could not be read so far. */
  default Collection<String> notes() {
    return List.of();
  }
}
