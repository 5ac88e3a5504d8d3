package vendorscope.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;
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
    assertEquals(symbols.get("x.test/table%2ev1.Stored"), parts.get("x.test/table.v1"));
    assertEquals(symbols.get("x.test/web.Serve"), parts.get("x.test/web"));
    assertEquals(symbols.get("main.main"), parts.get("x.test/app"), 32);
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
