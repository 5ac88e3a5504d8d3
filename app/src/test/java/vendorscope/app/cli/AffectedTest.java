package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vendorscope.internal.machine.FileTrees;

/** {@code affected}, in a real repository. */
class AffectedTest extends ModuleTestCase {
  @BeforeEach
  void commitAProject() throws IOException {
    proxy.publish("assert v1.0.0 log@v1.0.0");
    sandbox.write(
        "repo",
        """
        -- go.mod --
        module x.test/app
        go 1.21
        -- .gitignore --
        ignored.go
        -- core/core.go --
        package core
        import "embed"
        //go:embed static
        var Static embed.FS
        -- core/static/page.html --
        -- core/static/_draft.html --
        -- core/README.md --
        -- core/testdata/in/case.go --
        package in
        -- api/api.go --
        package api
        import _ "x.test/app/core"
        -- cmd/serve/main.go --
        package main
        import _ "x.test/app/api"
        func main() {}
        -- report/report.go --
        package report
        -- report/report_test.go --
        package report_test
        import (_ "embed"; _ "x.test/app/api"; _ "x.test/assert")
        //go:embed golden.txt
        var golden string
        -- report/golden.txt --
        -- mail/mail.go --
        package mail
        import _ "x.test/app/report"
        """);
    go("", "mod", "tidy");
    sandbox.git(root, "init", "-q");
    sandbox.git(root, "add", "-A");
    sandbox.git(root, "commit", "-qm", "Start");
  }

  private String affected(String... arguments) {
    String[] words =
        Stream.concat(Stream.of("affected"), Stream.of(arguments)).toArray(String[]::new);
    return Commands.output(sandbox, root, words)
        .replace("x.test/app/", "")
        .strip()
        .replace('\n', ' ');
  }

  @Test
  void itIsWhatGoListGivesForEveryPackage() throws IOException {
    List<String> built =
        go(
                "",
                "list",
                "-test",
                "-f",
                "{{.ImportPath}} {{.ImportPath}} {{join .Deps \" \"}}",
                "./...")
            .lines()
            .toList();
    for (String changed : List.of("x.test/app/core", "x.test/app/report", "x.test/log", "embed")) {
      String expected =
          built.stream()
              .filter(line -> List.of(line.split(" ")).contains(changed))
              .map(
                  line ->
                      line.split(" ")[0].replaceFirst("[._]test$", "").replace("x.test/app/", ""))
              .distinct()
              .sorted()
              .collect(Collectors.joining(" "));
      assertEquals(expected, affected(changed), changed);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "core/static/page.html, api cmd/serve core report",
    "core/static/new/one.css, api cmd/serve core report",
    "core/fast.s, api cmd/serve core report",
    "core/testdata/in/case.go, core",
    "core/new_test.go, core",
    "report/golden.txt, report",
    "core/static/_draft.html, ''",
    "core/README.md, ''"
  })
  void aFileCountsForThePackageThatItGoesInto(String file, String expected) throws IOException {
    write(file, "package core\n");
    assertEquals(expected, affected("--since", "HEAD"));
    assertEquals(expected, affected(file));
  }

  @Test
  void whatIsDeletedCountsAndWhatIsIgnoredDoesNot() throws IOException {
    write("mail/ignored.go", "package mail\n");
    assertEquals("", affected("--since", "HEAD"));
    FileTrees.delete(root.resolve("api"));
    assertEquals("cmd/serve report", affected("--since", "HEAD"));
  }

  @Test
  void aVersionReachesTheTestsThatNeedItAndTheGoLineEverything() throws IOException {
    go("", "get", "x.test/log@v1.1.0");
    sandbox.git(root, "commit", "-qam", "Update");
    assertEquals("report", affected("--since", "HEAD~1"));
    go("", "mod", "edit", "-go=1.22");
    assertEquals(affected("./..."), affected("--since", "HEAD"));
  }

  @Test
  void noFilterOfTheRepositoryIsRun() throws IOException {
    write(".gitattributes", "*.go filter=mark\n");
    sandbox.git(root, "config", "filter.mark.clean", "touch " + root.resolve("ran") + "; cat");
    edit("mail/mail.go", "package mail", "package mall");
    assertEquals("mail", affected("--since", "HEAD"));
    assertFalse(exists("ran"));
  }

  @Test
  void badInputIsNamed() {
    for (List<String> words :
        List.of(
            List.of("affected"),
            List.of("affected", "nothing/..."),
            List.of("affected", "--since", "nowhere"))) {
      assertEquals(
          2, Commands.run(sandbox, root, words.toArray(String[]::new)).status(), words.toString());
    }
  }
}
