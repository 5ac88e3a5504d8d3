package vendorscope.api;

import java.nio.file.Path;
import java.util.List;

/**
 * Everything that a save will do. Close it to delete the new code that waits in a temporary folder.
 * The wording of its texts may change.
 */
public interface Plan extends AutoCloseable {
  /** What each change comes to, such as "Pin x at v1.2.0". */
  List<String> outcomes();

  /** What to know before saving, such as a dependency that could not be updated. */
  List<String> notes();

  /**
   * What saving would lose, such as edits made by hand in vendor/, and the team's rules that it
   * would newly break.
   */
  List<String> losses();

  /**
   * Every file that would be written or removed, vendored code included. None if nothing needs to
   * change.
   */
  List<Path> files();

  /** The changes to manifests and locks, as a unified diff. */
  String diff();

  /**
   * Writes everything or nothing.
   *
   * @param acceptLosses whether to go ahead even if there are {@link #losses}
   * @throws VendorscopeException if it was not saved, as when a file has changed since the project
   *     was read
   */
  void save(boolean acceptLosses);

  @Override
  void close();
}
