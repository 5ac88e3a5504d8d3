package vendorscope.internal.graph;

import java.util.Locale;
import java.util.regex.Pattern;
import vendorscope.internal.tool.settings.StoredRole;

/** What a package of the project is for. */
public enum Role {
  SHIPS("What ships", "(?!)"),
  TEST(
      "Tests",
      "tests?|testing|e2e|integration|acceptance|conformance|fuzz|fixtures?|fakes?|mocks?"
          + "|.*[-_]tests?|test[-_]?(utils?|helpers?|suites?|data|lib|fakes?|support|env)"
          + "|.+(testing|testutils?|mocks?)|mock.+|(?!(la|con|at|pro|de|fas|shor|grea)test$).+test"),
  EXAMPLE("Examples", "_?(examples?|samples?|demos?|tutorials?)"),
  TOOLING("Tooling", "_?tools?|hack|scripts?|benchmarks?|codegen|generate|gen[-_].+|.+[-_]gen"),
  /** Internal, and in this build nothing imports it. */
  UNUSED("Unused in this build", "(?!)");

  private final String title;
  private final Pattern folders;

  Role(String title, String folders) {
    this.title = title;
    this.folders = Pattern.compile(folders);
  }

  public String title() {
    return title;
  }

  /** To stand inside a sentence. */
  public String words() {
    return this == UNUSED ? "unused code" : title.toLowerCase(Locale.ROOT);
  }

  /** What the name of a folder suggests. Its outermost telling element counts. */
  public static Role suggestedBy(String folder) {
    for (String element : folder.split("/")) {
      for (Role role : values()) {
        if (role.folders.matcher(element).matches()) {
          return role;
        }
      }
    }
    return SHIPS;
  }

  static Role of(StoredRole.Key key) {
    return switch (key) {
      case SHIPS -> SHIPS;
      case TESTS -> TEST;
      case EXAMPLES -> EXAMPLE;
      case TOOLING -> TOOLING;
    };
  }
}
