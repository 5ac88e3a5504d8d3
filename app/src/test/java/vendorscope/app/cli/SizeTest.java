package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static vendorscope.testing.ProjectFixture.assertHas;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;
import vendorscope.internal.sample.Archive;
import vendorscope.testing.Recipes;
import vendorscope.testing.Sandbox;

/** {@code size}, against a build by the real go. */
class SizeTest extends ProjectTestCase {
  @Test
  void addsUpToTheFileAndAgreesWithNm() throws IOException {
    root = sandbox.install(Recipes.SIZES);
    sandbox.go(root, "mod", "tidy");
    Map<String, String> before = Sandbox.snapshot(root);
    Map<?, ?> size =
        new Yaml().load(Commands.output(sandbox, root, "size", "--json").replace('\t', ' '));
    assertEquals(before, Sandbox.snapshot(root));
    Map<Object, Long> parts = new HashMap<>();
    for (Object part : (List<?>) size.get("parts")) {
      parts.put(
          ((Map<?, ?>) part).get("name"), ((Number) ((Map<?, ?>) part).get("bytes")).longValue());
    }
    Path file = sandbox.dir().resolve("program");
    sandbox.go(root, "build", "-trimpath", "-buildvcs=false", "-o", file.toString());
    assertEquals("x.test/app", size.get("program"));
    assertEquals(Files.size(file), ((Number) size.get("total")).longValue());
    assertEquals(
        Files.size(file),
        ((Number) size.get("unattributed")).longValue()
            + parts.values().stream().mapToLong(bytes -> bytes).sum());
    assertEquals(Set.of("std", "x.test/app", "x.test/web", "x.test/table.v1"), parts.keySet());
    Map<String, Long> symbols =
        sandbox
            .go(root, "tool", "nm", "-size", file.toString())
            .lines()
            .map(line -> line.strip().split(" +", 4))
            .filter(words -> words.length == 4)
            .collect(
                Collectors.toMap(words -> words[3], words -> Long.parseLong(words[1]), Long::sum));
    // A package also has its entries in the symbol table and the function table.
    assertEquals(symbols.get("x.test/table%2ev1.Stored") + 50, parts.get("x.test/table.v1"), 50);
    assertEquals(symbols.get("x.test/web.Serve") + 200, parts.get("x.test/web"), 120);
    sandbox.go(root, "build", "-trimpath", "-buildvcs=false", "-ldflags=-w", "-o", file + "-w");
    assertEquals(
        Files.size(file) - Files.size(Path.of(file + "-w")),
        ((Number) size.get("debug")).longValue());
  }

  @ParameterizedTest
  @ValueSource(strings = {"linux/amd64", "windows/amd64"})
  void whatADependencyEmbedsCountsOnceAndOnlyIfItIsLinked(String platform) throws IOException {
    root =
        sandbox.write(
            "embeds",
            """
            -- go.mod --
            module x.test/app
            go 1.22
            require x.test/big v1.0.0
            replace x.test/big => ./big
            -- main.go --
            package main
            import "x.test/big"
            func main() { println(big.Use()) }
            -- big/go.mod --
            module x.test/big
            go 1.22
            -- big/big.go --
            package big
            import "embed"
            //go:embed a
            var files embed.FS
            //go:embed b
            var raw []byte
            //go:embed c
            var text string
            //go:embed unused
            var unused string
            //go:noinline
            func Use() (string, string, []byte, []byte) { a, _ := files.ReadFile("a"); return text, long, raw, a }
            """
                + "const long = `"
                + "l".repeat(80_000)
                + "`\n");
    for (Map.Entry<String, Integer> file :
        Map.of("a", 100_000, "b", 200_000, "c", 400_000, "unused", 900_000).entrySet()) {
      Files.writeString(
          root.resolve("big/" + file.getKey()),
          file.getKey().substring(0, 1).repeat(file.getValue()));
    }
    String said = run("size", "--goos", platform.split("/")[0], "--goarch", platform.split("/")[1]);
    assertTrue(said.matches("(?s).*\\b78\\d kB +\\d+% +x.test/big\n.*"), said);
    assertTrue(said.matches("(?s).* [12]?\\d% +\\(not attributed\\).*"), said);
  }

  @Test
  void findsTheTagsThatDropADependencyAndMeasuresThem() throws IOException {
    root = sandbox.install(Recipes.SIZES);
    edit("main.go", "import \"x.test/web\"", "");
    edit("main.go", "web.Serve()", "serve()");
    Archive.write(
        Map.of(
            "web.go",
            "//go:build !noweb && !broken\n\n"
                + "package main\n"
                + "import \"x.test/web\"\n"
                + "var serve = web.Serve\n",
            "noweb.go",
            "//go:build noweb\n\npackage main\nfunc serve() byte { return 0 }\n",
            "log.go",
            "//go:build !quiet\n\npackage main\nimport _ \"x.test/web\"\n",
            "quiet.go",
            "//go:build quiet\n\npackage main\n"),
        root);
    sandbox.go(root, "mod", "tidy");
    assertFalse(run("size").contains("Build tags"));

    assertHas(run("size", "--tags", "quiet"), "  noweb drops 2 dependencies");
    assertHas(
        failing("size", "--tags", "quiet", "--measure-tags"),
        "With the tag broken: app does not build",
        "  noweb makes it 1.");
  }

  @Test
  void listsSeveralProgramsAndKeepsTheLinesOfOneThatDoesNotBuild() throws IOException {
    root = sandbox.write("shop", Recipes.LAYERED);
    Sandbox.Result several = Commands.run(sandbox, root, "size");
    assertEquals(2, several.status());
    assertHas(several.err(), "\n  cmd/shop\n  cmd/admin\n  tools/seed (tooling)\n");
    assertHas(Commands.run(sandbox, root, "size", "store").err(), "store is not a program");
    for (String name : List.of("hello", "./examples/hello")) {
      Sandbox.Result broken = Commands.run(sandbox, root, "size", name);
      assertEquals(1, broken.status());
      assertHas(broken.err(), "hello does not build", "function main is undeclared");
      assertTrue(broken.out().matches("(?s).*\\b1 line +<1% +x.test/shop\n.*"), broken.out());
    }
  }

  @Test
  void saysWhatTheExtraCopyCostsInAnOlderProject() throws IOException {
    root =
        sandbox.write(
            "old",
            """
            -- glide.yaml --
            package: x.test/old
            -- main.go --
            package main
            import ("github.com/a/table"; "github.com/a/web")
            func main() { table.Stored[web.N]++; web.Serve() }
            -- vendor/github.com/a/table/table.go --
            package table
            var Stored = [30000]byte{1}
            -- vendor/github.com/a/web/web.go --
            package web
            import "github.com/a/table"
            var N int
            func Serve() { table.Stored[N]++ }
            -- vendor/github.com/a/web/vendor/github.com/a/table/table.go --
            package table
            var Stored = [20000]byte{1}
            """);
    assertHas(
        run("size"), "50 kB", "github.com/a/table is linked more than once, which costs 20 kB.");
  }
}
