package vendorscope.app.source;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SyntaxColoursTest {
  private static List<String> coloured(String file, String text) {
    return SyntaxColours.of(Path.of(file), text).stream()
        .map(
            line ->
                line.stream()
                    .map(
                        span ->
                            span.style().equals("plain")
                                ? span.text()
                                : span.style().charAt(0) + "<" + span.text() + ">")
                    .collect(Collectors.joining()))
        .toList();
  }

  @Test
  void commentsAndRawStringsRunOverLinesAndHideWhatIsInThem() {
    assertEquals(
        List.of(
            "k<func> fort() { c</* if>",
            "",
            "c<\"*/> x := s<`a // b>",
            "s<`> + s<\"\\\"//\"> c<// 1>",
            "s<'\"'>, n<0x1F>, v2"),
        coloured(
            "a.go",
            "func fort() { /* if\r\n\r\n\"*/ x := `a // b\n` + \"\\\"//\" // 1\n'\"', 0x1F, v2\n"));
  }

  @Test
  void manifestsHaveTheirOwnWords() {
    assertEquals(
        List.of("k<require> x.io/go/v2 n<v2.1.0> c<// indirect>"),
        coloured("go.mod", "require x.io/go/v2 v2.1.0 // indirect"));
    assertEquals(
        List.of("- k<version>: n<^1.4> c<# why>"), coloured("glide.yaml", "- version: ^1.4 # why"));
  }

  @Test
  void aHugeOrUnfinishedLiteralIsNoProblem() {
    assertEquals(
        1,
        coloured("a.go", "x = \"" + "\\x00".repeat(200_000) + "\" /* " + "a".repeat(200_000))
            .size());
    assertEquals(List.of(), coloured("a.go", ""));
  }
}
