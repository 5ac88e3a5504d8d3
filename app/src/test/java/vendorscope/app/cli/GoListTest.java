package vendorscope.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import vendorscope.internal.sample.Archive;
import vendorscope.testing.Sandbox;

/** Layouts with every trap that we know of, and Go's own source, against the real go list. */
class GoListTest {
  private Sandbox sandbox;

  @BeforeEach
  void setUp(@TempDir Path temporary) throws IOException {
    sandbox = new Sandbox(temporary);
  }

  private static String layout(String name) throws IOException {
    try (InputStream text = GoListTest.class.getResourceAsStream(name + ".txtar")) {
      return new String(text.readAllBytes(), UTF_8);
    }
  }

  @Test
  void goItself() throws IOException {
    GoListComparison.assertSame(
        sandbox, Path.of(sandbox.go(sandbox.dir(), "env", "GOROOT"), "src", "cmd"), "./...");
  }

  @ParameterizedTest
  @ValueSource(strings = {"on", "off"})
  void filesAndHeaders(String modules) throws IOException {
    Path root =
        sandbox.set("GO111MODULE", modules).write("gopath/src/x.test/files", layout("files"));
    Files.writeString(
        root.resolve("header/bom.go"),
        "\uFEFF//go:build linux\r\n\r\npackage header\r\nimport \"io\"\r\n");
    Files.writeString(
        root.resolve("header/long.go"),
        "/*" + "licence ".repeat(3000) + "*/\npackage header\nimport \"bufio\"\n");
    Files.createSymbolicLink(root.resolve("linked"), Path.of("header"));
    Files.createSymbolicLink(root.resolve("names/link.go"), Path.of("_hidden.go"));
    GoListComparison.assertSame(sandbox, root, "./...");
    GoListComparison.assertSame(
        sandbox.set("CGO_ENABLED", "1"), root, "--tags=extra,other", "./...");
    GoListComparison.assertSame(
        sandbox.set("CGO_ENABLED", "0"),
        root.resolve("names"),
        ".",
        "../cgo",
        "x.test/files/h...",
        "net/http/...");
  }

  @Test
  void nestedVendorFolders() throws IOException {
    Path top = sandbox.write("", layout("gopath"));
    sandbox.set("GOPATH", top.resolve("one") + File.pathSeparator + top.resolve("two"));
    Files.createSymbolicLink(
        top.resolve("one/src/x.test/app/vendor/x.test/linked"), top.resolve("elsewhere"));
    GoListComparison.assertSame(
        sandbox, top.resolve("one/src/x.test/app"), Map.of("GO111MODULE", "off"), "./...");
    GoListComparison.assertSame(
        sandbox, top.resolve("one/src/x.test/app/deep"), Map.of("GO111MODULE", "off"), "./...");
  }

  @Test
  void gb() throws IOException {
    Path root = sandbox.write("project", layout("gb"));
    GoListComparison.assertSame(
        sandbox,
        root.resolve("src"),
        Map.of("GO111MODULE", "off", "GOPATH", root + File.pathSeparator + root.resolve("vendor")),
        "./...");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.16", "1.21", "1.25"})
  void moduleCacheThenVendor(String release) throws IOException {
    Path root = sandbox.install(layout("modules").replace("RELEASE", release));
    sandbox.go(root, "mod", "tidy");
    GoListComparison.assertSame(sandbox, root, "./...");
    sandbox.go(root, "mod", "vendor");
    Archive.write(
        Archive.parse(
                "-- vendor/x.test/unlisted/u.go --\n"
                    + "package u\n"
                    + "-- late/l.go --\n"
                    + "package late\n"
                    + "import (_ \"x.test/unlisted\"; _ \"x.test/absent\"; _"
                    + " \"x.test/app/nested\")\n")
            .files(),
        root);
    GoListComparison.assertSame(sandbox, root, "./...");
  }

  @Test
  void workspace() throws IOException {
    Path root = sandbox.install(layout("modules").replace("RELEASE", "1.22"));
    sandbox.go(root, "mod", "tidy");
    Archive.write(
        Archive.parse(
                """
                -- go.work --
                go 1.22
                use (
                  .
                  ./nested
                )
                replace x.test/forked => x.test/fork v1.1.0
                -- nested/go.mod --
                module x.test/app/nested
                go 1.22
                require x.test/base v1.3.0
                -- nested/n.go --
                package nested
                import (_ "x.test/base"; _ "x.test/app/lib")
                """)
            .files(),
        root);
    sandbox.go(root, "list", "-deps", "work");
    GoListComparison.assertSame(sandbox, root, "./...");
    GoListComparison.assertSame(sandbox, root.resolve("nested"), "./...");
    sandbox.go(root, "work", "vendor");
    GoListComparison.assertSame(sandbox, root, "x.test/app/...");
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void randomVendorTrees(long seed) throws IOException {
    Random random = new Random(seed);
    List<String> suffixes = List.of("", "_linux", "_windows", "_darwin_arm64", "_amd64", "_test");
    List<String> constraints =
        List.of(
            "",
            "",
            "//go:build unix\n",
            "//go:build !linux && (amd64 || cgo)\n",
            "// +build darwin linux,!cgo\n\n",
            "//go:build ignore\n");
    List<String> holders = new ArrayList<>(List.of("x.test/app", "x.test/app/a", "x.test/app/a/b"));
    Map<String, String> files =
        new HashMap<>(
            Map.of(
                "x.test/app/glide.yaml",
                "package: x.test/app\n",
                "x.test/app/main.go",
                "package p\nimport (_ \"x.test/lib0\"; _ \"x.test/lib1\"; _ \"x.test/lib2\")\n"));
    for (int count = 0; count < 150; count++) {
      int library = count < 3 ? -1 : random.nextInt(12);
      String dir =
          count < 3
              ? holders.get(count)
              : (random.nextInt(6) == 0
                      ? ""
                      : holders.get(random.nextInt(holders.size()) / 2) + "/vendor/")
                  + "x.test/lib"
                  + library;
      holders.add(dir);
      for (int file = 0; file < 4; file++) {
        // Imports lead only to higher numbers, so there is no cycle; the highest ones are missing.
        String imports =
            random
                .ints(3, library + 1, 14)
                .mapToObj(other -> "import _ \"x.test/lib" + other + "\"\n")
                .collect(Collectors.joining());
        files.put(
            dir + "/f" + file + suffixes.get(random.nextInt(suffixes.size())) + ".go",
            constraints.get(random.nextInt(constraints.size())) + "package p\n" + imports);
      }
    }
    Archive.write(files, sandbox.dir().resolve("gopath/src"));
    GoListComparison.assertSame(
        sandbox,
        sandbox.dir().resolve("gopath/src/x.test/app"),
        Map.of("GO111MODULE", "off"),
        "./...");
  }
}
