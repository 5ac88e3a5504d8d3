package vendorscope.internal.graph;

import java.util.regex.Pattern;

/** What a package of the project is for. */
public enum Role {
  SHIPS("What ships", "(?!)"),
  EXAMPLE("Examples", "_?(examples?|samples?|demos?|tutorials?)"),
  TEST(
      "Tests",
      "tests?|testing|e2e|integration|acceptance|conformance|fuzz|fixtures?|fakes?|mocks?"
          + "|.*[-_]tests?|test[-_]?(utils?|helpers?|suite|data|lib)|.+(testing|mock)|mock.+"),
  TOOLING("Tooling", "_?tools?|hack|scripts?|benchmarks?|codegen|generate|gen[-_].+|.+[-_]gen");

  private final String title;
  private final Pattern folders;

  Role(String title, String folders) {
    this.title = title;
    this.folders = Pattern.compile(folders);
  }

  public String title() {
    return title;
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
}
