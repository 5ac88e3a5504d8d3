package vendorscope.internal.source.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.testing.Sandbox;

/** That parsing bodies on demand gives the tree that parsing everything does. */
class GoParserTest {
  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void bracesInStringsCommentsAndTypesEndNoBody(String lineEnd, @TempDir Path dir)
      throws IOException {
    String text =
        """
        package p

        var text = `
        func quoted() {
        }
        `

        func a() struct {
          n int
        } {
          _, _, _ = "}\\"", '}', `
        }
        ` // }
          /*
        }
        */
          return b[int](func() {
        })
        }

        func (t *T) short() { a() }

        func assembly()

        func native() struct{ n int }

        func first() {}; var second = T{}

        func größe() {
        }

        func init() {
          a()
        }\
        """
            .replace("\n", lineEnd);
    Path file = Files.writeString(dir.resolve("p.go"), text);
    GoParser parser = new GoParser(new Sandbox(dir).environment());
    assertEquals(
        List.of("a", "short", "native", "init"),
        FunctionSpan.allIn((text + "\n").getBytes(UTF_8)).stream()
            .map(FunctionSpan::name)
            .toList());
    assertEquals(
        List.of("", "", "a", "short", "assembly", "native", "first", "", "größe", "init"),
        parser.parseOnDemand(file).orElseThrow().children().stream().map(Syntax::name).toList());
    assertEquals(
        nodes(parser.parse(file, true).orElseThrow()),
        nodes(parser.parseOnDemand(file).orElseThrow()));
    assertEquals(Map.of(), parser.unread());
  }

  private static List<String> nodes(Syntax tree) {
    List<String> all = new ArrayList<>();
    tree.each(
        node -> all.add(node.type() + " " + node.field() + " " + node.line() + " " + node.text()));
    return all;
  }
}
