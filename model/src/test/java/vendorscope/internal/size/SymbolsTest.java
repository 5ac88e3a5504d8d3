package vendorscope.internal.size;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which package a symbol counts for. */
class SymbolsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          main.main | main
          net/http.(*Server).Serve.func1 | net/http
          gopkg.in/yaml%2ev2.init | gopkg.in/yaml.v2
          slices.Sort[go.shape.struct { a.test/b.C int }] | slices
          a.test/b.(*T).c.test/d.method | a.test/b
          a.test/app/vendor/b.test/c..inittask | a.test/app/vendor/b.test/c
          type:.eq.a.test/b.T | ''
          go:itab.*os.File,io.Writer | ''
          x_cgo_init | ''
          """)
  void namesItsPackage(String symbol, String path) {
    assertEquals(path, Symbols.packageOf(symbol));
  }

  @Test
  void countsOnlyWhatTakesRoomInTheFileAndThatOnce() {
    assertEquals(
        Map.of("a", 48L),
        new Symbols(
                """
                                  0 U malloc
                  1000         32 T a.F
                  1000         32 T a.alias
                  2000        900 r go:func.*
                  3000         16 D a.stored
                  4000          0 d runtime.bss
                  4000        100 D a.zero
                  5000          0 d runtime.ebss
                  5000          0 d runtime.noptrbss
                  5000       9000 D b.buffer
                  9000          0 d runtime.enoptrbss
                """)
            .byPackage());
  }
}
