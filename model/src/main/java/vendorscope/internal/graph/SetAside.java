package vendorscope.internal.graph;

import vendorscope.internal.project.GoPackage;
import vendorscope.internal.tool.settings.ProjectSettings;

/** A package of the project that does not ship, and why it is thought not to. */
public record SetAside(GoPackage own, Role role, Ground ground) {
  /** What the role rests on. */
  public enum Ground {
    STATED,
    FOLDER,
    TEST_FILES,
    IMPORTS_TESTING,
    TOOLS_TAG,
    IMPORTERS,
    UNREACHED
  }

  /** To follow the package's name, or "because". */
  public String reason() {
    return switch (ground) {
      case STATED -> ProjectSettings.NAME + " says so";
      case FOLDER -> "its folder's name suggests " + role.words();
      case TEST_FILES -> "it has only tests";
      case IMPORTS_TESTING -> "it imports testing";
      case TOOLS_TAG -> "it is built only with the tag tools";
      case IMPORTERS ->
          "it is internal, and needed by " + role.words() + " but by nothing that ships";
      case UNREACHED -> "it is internal, and nothing that ships imports it in this build";
    };
  }
}
