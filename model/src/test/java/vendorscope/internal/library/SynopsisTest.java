package vendorscope.internal.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Which sentence of a README says what a project is. */
class SynopsisTest {
  private static final String APP = "App is a web server.";

  @Test
  void aLongPackageCommentIsReadPastAnExampleInIt(@TempDir Path dir) throws IOException {
    Files.writeString(
        dir.resolve("doc.go"),
        "/*\nPackage a adds.\n\npackage main\n" + "More.\n".repeat(2000) + "*/\npackage a\n");
    assertEquals(Optional.of("Package a adds."), Synopsis.ofPackage(dir));
  }

  static Stream<Arguments> readmes() {
    return Stream.of(
        Arguments.of(
            "# App\n\n"
                + "<div align=\"center\">\n\n"
                + "[Runs on every desktop, and phones](https://x.test)<br>\n\n"
                + "</div>\n\n"
                + "**Note**: This can be unstable.\n\n"
                + APP,
            APP),
        Arguments.of(
            "<div>\n\nTermo, the terminal built for teams\n\n</div>\n\n# App\n\nServes files fast.",
            "Serves files fast."),
        Arguments.of("# App\n\nFaster builds with CloudCo, starting today.\n\n" + APP, APP),
        Arguments.of(
            "# App\n\n> [!WARNING]\n> App is a mess right now.\n\nA small web server.",
            "A small web server."),
        Arguments.of(
            "# App\n\nApp is no longer maintained.\n\nApp v2 is out, with much in it.\n\n" + APP,
            APP),
        Arguments.of("# App\n\nApp is supported on Linux and Windows.\n\n" + APP, APP),
        Arguments.of(
            "# App\n\n## Sponsors\n\nCloudCo makes clouds for all.\n\n## What is App?\n\n" + APP,
            APP),
        Arguments.of(
            "# App\n\nApp is a store for keys, with a focus on being:\n\n* fast",
            "App is a store for keys."),
        Arguments.of("# App\n\n> A tiny router for Go.", "A tiny router for Go."),
        Arguments.of(
            "[![a badge of many words](b)](c)\n\nIt counts *sheep* in `Go`, e.g. at night. More.",
            "It counts sheep in Go, e.g. at night."),
        Arguments.of(
            "# App\n\n"
                + "Please star this, and join the chat!\n\n"
                + "## Install\n\n"
                + "Binaries are on the releases page.",
            ""),
        Arguments.of(
            "# App\n\n[English](a) | [Deutsch](b)\n\nThis project is sponsored by CloudCo.", ""),
        Arguments.of("# Installation\n\nThe archive holds one file.", ""));
  }

  @ParameterizedTest
  @MethodSource("readmes")
  void findsItOrSaysNothing(String readme, String expected, @TempDir Path dir) throws IOException {
    Files.writeString(dir.resolve("README.md"), readme);
    assertEquals(expected, Synopsis.ofLibrary(dir, "x.test/app/v2").orElse(""));
  }
}
