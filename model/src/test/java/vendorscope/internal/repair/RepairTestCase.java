package vendorscope.internal.repair;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import vendorscope.internal.finding.Finding;
import vendorscope.testing.ModuleFixture;
import vendorscope.testing.Repaired;

/** Modules with code that can fail to compile. */
abstract class RepairTestCase extends ModuleFixture {
  static final String BROKEN = "var _ [-1]int";

  /**
   * Publishes a module whose package has some more code, which may use the modules that it requires
   * by their names.
   */
  void publish(String line, String code) throws IOException {
    proxy.publish(line, Map.of("more.go", source(code)));
  }

  /** The project, as a tidy module. */
  void app(String line, String code) throws IOException {
    write("more.go", source(code));
    module("", "app " + line);
  }

  static String source(String code) {
    StringBuilder text = new StringBuilder("package code\n");
    Pattern.compile("\\b([a-z]{2,})\\.[A-Z]")
        .matcher(code)
        .results()
        .map(found -> found.group(1))
        .distinct()
        .forEach(name -> text.append("import " + name + " \"x.test/" + name + "\"\n"));
    return text + code + "\n";
  }

  /** The message of the one error that a build adds. */
  String buildError() {
    List<Finding> found = build(check()).findings();
    assertEquals(1, found.size(), found.toString());
    return found.get(0).fullMessage();
  }

  void commit() throws IOException {
    if (!exists(".git/HEAD")) {
      sandbox.git(root, "init", "-q");
    }
    sandbox.git(root, "add", "-A");
    sandbox.git(root, "commit", "-qm", "State");
  }

  void assertMended(Repaired repaired) {
    assertTrue(repaired.wrote() && repaired.builds() && !repaired.fails(), repaired.said());
  }

  void assertLeft(Repaired repaired, String... said) {
    assertTrue(repaired.fails() && !repaired.wrote(), repaired.said());
    assertHas(repaired.said(), said);
  }
}
