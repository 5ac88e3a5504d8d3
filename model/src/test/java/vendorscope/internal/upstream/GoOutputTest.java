package vendorscope.internal.upstream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.tool.modules.ModuleVersion;

class GoOutputTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          UNAVAILABLE  | a.go:3:8: x.test/a@v1.0.0: Get "http://p/a.zip": EOF
          UNAVAILABLE  | go: x.test/a@v1.0.0: reading http://p/a.mod: 502 Bad Gateway
          UNAVAILABLE  | x.test/a: /go/pkg/tool/compile: signal: killed
          UNAVAILABLE  | cgo: C compiler "gcc" not found: exec: "gcc": executable file not found
          UNAVAILABLE  | gcc: fatal error: Killed signal terminated program cc1
          UNAVAILABLE  | collect2: fatal error: ld terminated with signal 9 [Killed]
          UNAVAILABLE  | a.c:1:1: fatal error: error writing to /tmp/a.s: No space left on device
          UNAVAILABLE  | compile: writing output: write $WORK/b001/_pkg_.a: disk quota exceeded
          UNAVAILABLE  | verifying x.test/a@v1.0.0: checksum mismatch
          NOT_ON_PROXY | go: x.test/a@v1.0.0: reading http://p/a.mod: 404 Not Found
          NEEDS_GO     | go: x.test/a@v1.0.0 requires go >= 1.99.0 (running go 1.26.8; GOTOOLCHAIN=local)
          MISSING_SUM  | a.go:3:8: missing go.sum entry for module providing package x.test/a
          REFUSED      | ./a.go:9:2: cannot use "dial tcp" (untyped string constant) as int value
          REFUSED      | ./a.go:9:2: cannot use "exec: : cannot find -lm" as int value
          REFUSED      | a.c:(.text+0x5): undefined reference to 'gone'
          REFUSED      | ./a.go:9:1: syntax error: unexpected EOF, expected }
          """)
  void tellsTheMachinesFaultsFromTheCodes(ChangeException.Kind kind, String text) {
    assertEquals(kind, new GoOutput(text).kind());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " ",
        " Nicht gefunden",
        " no space left",
        " 403 Forbidden",
        " no such file or directory",
        " No\n\tserver response: git ls-remote failed",
        "\n\tserver response:\n\tnot found\n\tpermission denied"
      })
  void aStatusIsKnownByItsNumber(String words) {
    for (int status : List.of(403, 404, 410, 502)) {
      GoOutput output =
          new GoOutput("go: x.test/a@v1.0.0: reading http://p/a.mod: " + status + words + "\n");
      assertEquals(
          status == 502 ? ChangeException.Kind.UNAVAILABLE : ChangeException.Kind.NOT_ON_PROXY,
          output.kind());
      assertEquals(status == 403, output.forbidden());
    }
  }

  @Test
  void onlyATestThatRanCanFail() {
    assertTrue(new GoOutput("--- FAIL: TestA\nFAIL\nFAIL\tx.test/a\t0.003s\n").failsTests());
    assertFalse(new GoOutput("signal: killed\nFAIL\tx.test/a\t9.1s\n").failsTests());
    assertFalse(new GoOutput("FAIL\tx.test/a [setup failed]\n").failsTests());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x.test/a: exec: \"swig\": executable file not found in $PATH",
        "cgo: C compiler \"/no/cc\" not found: exec: \"/no/cc\": stat /no/cc: no such file or"
            + " directory",
        "go: missing Mercurial command. See https://golang.org/s/gogetcmd",
        "link: running gcc failed: exit status 1\ncollect2: fatal error: cannot find ‘ld’",
        "gcc: fatal error: cannot execute ‘as’: execvp: No such file or directory",
        "# runtime/cgo\ngcc: error: unrecognized command-line option ‘-mthreads’",
        "a.go:3:11: fatal error: 'gadget.h' file not found\n// #include <gadget.h>",
        "ld: library 'gadget' not found",
        "fork/exec /tmp/b001/a.test.exe: exec format error\nFAIL\tx.test/a\t0.001s"
      })
  void knowsWhatTheComputerLacks(String text) {
    GoOutput output = new GoOutput(text);
    assertTrue(output.lacksSomething());
    assertEquals(ChangeException.Kind.UNAVAILABLE, output.kind());
    assertFalse(output.failsTests());
  }

  @ParameterizedTest
  @CsvSource({
    "corp.test/team/auth/v2, corp.test/team",
    "corp.test/auth/v2, corp.test/auth",
    "golang.org/toolchain,"
  })
  void namesAPatternForWhatTheChecksumDatabaseLacks(String module, @Nullable String pattern) {
    GoOutput output =
        new GoOutput(
            "go: M@v2.0.0: verifying go.mod: M@v2.0.0/go.mod: reading http://s/lookup/M@v2.0.0: 410 Gone\n\tserver response: not found"
                .replace("M", module));
    String message = new GoException(output.shortened(1), output).getMessage();
    assertEquals(
        pattern == null ? List.of() : List.of(pattern),
        Pattern.compile("GONOSUMDB=(\\S+)")
            .matcher(message)
            .results()
            .map(found -> found.group(1))
            .toList());
  }

  @Test
  void aTagThatARepositoryLacksIsMatchedToTheModuleInUse() {
    ModuleVersion first = new ModuleVersion("x.test/lib", "v1.1.0");
    ModuleVersion second = new ModuleVersion("x.test/lib/v2", "v2.1.0");
    ModuleVersion nested = new ModuleVersion("x.test/lib/sub", "v1.1.0");
    ModuleVersion old = new ModuleVersion("x.test/lib", "v3.0.0+incompatible");
    List<ModuleVersion> used = List.of(first, second, nested, old);
    BiFunction<String, String, Optional<ModuleVersion>> absent =
        (folder, tag) ->
            new GoOutput(
                    "reading "
                        + folder
                        + "/go.mod at revision "
                        + tag
                        + ": unknown revision "
                        + tag)
                .absentVersion(used);
    assertEquals(Optional.of(first), absent.apply("x.test/lib", "v1.1.0"));
    assertEquals(Optional.of(second), absent.apply("x.test/lib", "v2.1.0"));
    assertEquals(Optional.of(nested), absent.apply("x.test/lib/sub", "sub/v1.1.0"));
    assertEquals(Optional.of(old), absent.apply("x.test/lib", "v3.0.0"));
    assertEquals(Optional.empty(), absent.apply("x.test/other", "v1.1.0"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          NOT_ON_PROXY | go: x.test/a@v1.0.0: reading file:///C:/none/x.test/a/@v/v1.0.0.mod: Pfad fehlt.
          REFUSED      | go: reading ../lib/go.mod: open C:\\no lib\\go.mod: Pfad fehlt.
          UNAVAILABLE  | go: mkdir C:\\go\\pkg: Zugriff verweigert
          UNAVAILABLE  | compile: write $WORK\\b001\\a.a: Nicht genug Platz
          UNAVAILABLE  | go: x.test/a@v1.0.0: wsarecv: Verbindung geschlossen
          UNAVAILABLE  | fork/exec C:\\a.test.exe: Keine Win32-Anwendung
          """)
  void windowsIsUnderstoodInAnyLanguage(ChangeException.Kind kind, String text) {
    GoOutput output = new GoOutput(text);
    assertEquals(kind, output.kind());
    assertEquals(kind == ChangeException.Kind.NOT_ON_PROXY, output.absentVersion().isPresent());
  }

  @Test
  void aQuotedPathKeepsItsBackslashes() {
    assertEquals("C:\\new \"a\"", GoOutput.unquoted("\"C:\\\\new\\n\\t\\\"a\\\"\""));
  }
}
