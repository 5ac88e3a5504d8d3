package vendorscope.app.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import vendorscope.app.Main;
import vendorscope.internal.load.Adapters;
import vendorscope.internal.load.Location;
import vendorscope.internal.load.ProjectLoader;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Tool;
import vendorscope.testing.LegacyRecipes;
import vendorscope.testing.Needs;
import vendorscope.testing.Sandbox;

/** Manifests as people really save them, and ones that cannot be read. */
class FileFormsTest extends ProjectTestCase {
  private static final Map<String, Function<String, byte[]>> FORMS =
      new TreeMap<>(
          Map.of(
              "byte-order mark", text -> ("\uFEFF" + text).getBytes(UTF_8),
              "CRLF", text -> text.replace("\n", "\r\n").getBytes(UTF_8),
              "mixed line ends", text -> text.replaceAll("(.*\n.*)\n", "$1\r\n").getBytes(UTF_8),
              "UTF-16", text -> ("\uFEFF" + text).getBytes(UTF_16LE),
              "Latin-1",
                  text ->
                      (text.startsWith("{")
                              ? text.replaceFirst("\\{", "{\"note\": \"né\",")
                              : (text.contains("module ") ? "// né\n" : "# né\n") + text)
                          .getBytes(ISO_8859_1),
              "no final newline", text -> text.strip().getBytes(UTF_8)));

  static Stream<String> kinds() {
    return Stream.of("modules", "glide", "dep", "govendor", "godep", "gb", "gpm", "gom");
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void eachFormReadsLikeTheCleanFileAndIsSavedInThatForm(String kind) throws IOException {
    Map<Path, String> clean = open(kind);
    String status = run("status", "--json");
    for (Map.Entry<String, Function<String, byte[]>> form : FORMS.entrySet()) {
      for (Map.Entry<Path, String> file : clean.entrySet()) {
        Files.write(file.getKey(), form.getValue().apply(file.getValue()));
      }
      Map<String, String> before = Sandbox.snapshot(root);
      assertEquals(status, run("status", "--json"), form.getKey());
      run("pin", "web", "--reason", "why");
      assertEquals("why", dependency(LegacyRecipes.WEB).pin().reason(), form.getKey());
      run("unpin", "web");
      assertEquals(before, Sandbox.snapshot(root), form.getKey());
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void whatCannotBeReadGetsFileLineAndCause(String kind) throws IOException {
    for (Map.Entry<Path, String> file : open(kind).entrySet()) {
      String text = file.getValue();
      for (String damaged :
          List.of(
              text.replaceFirst("\n", "\n<<<<<<< HEAD\n=======\n>>>>>>> theirs\n"),
              text.replace(LegacyRecipes.WEB, "../../web"))) {
        Files.writeString(file.getKey(), damaged);
        Sandbox.Result result = Commands.run(sandbox, root, "status");
        assertEquals(2, result.status(), damaged + result.out());
        assertTrue(
            result.err().matches("vendorscope: .*" + file.getKey().getFileName() + ":\\d+: .+\n"),
            result.err());
      }
      Files.writeString(file.getKey(), text);
    }
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void noMutationMakesAReaderThrowAnythingButItsOwnError(String kind) throws IOException {
    Random random = new Random(kind.hashCode());
    String noise = "{}[]()\"'`:=,#-&*!|>\\\n\r\t \0é1";
    for (Map.Entry<Path, String> file : open(kind).entrySet()) {
      for (int round = 0; round < 400; round++) {
        StringBuilder text = new StringBuilder(file.getValue());
        for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
          int at = random.nextInt(text.length());
          switch (random.nextInt(4)) {
            case 0 -> text.setLength(round == 0 ? 0 : at);
            case 1 -> text.delete(at, at + random.nextInt(20));
            case 2 -> text.insert(at, noise.charAt(random.nextInt(noise.length())));
            default ->
                text.insert(
                    random.nextInt(text.length()),
                    text.substring(at, Math.min(text.length(), at + 30)));
          }
        }
        Files.writeString(file.getKey(), text);
        try {
          ProjectLoader loader =
              new ProjectLoader(
                  sandbox.environment(), new Location(root, Tool.named(kind).orElseThrow()));
          loader.load(loader.defaultTarget(), root, List.of(), true, Progress.NONE);
        } catch (InputException e) {
          assertHas(e.getMessage(), file.getKey().getFileName().toString());
        } catch (RuntimeException e) {
          throw new AssertionError(text.toString(), e);
        }
      }
      Files.writeString(file.getKey(), file.getValue());
    }
  }

  @Test
  void aVersionThatLooksLikeANumberAndBackslashesStayAsWritten() throws IOException {
    root =
        sandbox.write(
            "app",
            "-- glide.yaml --\n"
                + "package: x.test/app\n"
                + "import:\n"
                + "- package: x.test/a\n"
                + "  version: 1.10\n"
                + "  subpackages:\n"
                + "  - b\\c\n"
                + "-- main.go --\n"
                + "package main\n");
    assertEquals("1.10", dependency("x.test/a").constraint());
    assertEquals(
        Set.of("", "b/c"),
        Adapters.filesIn(root).orElseThrow().requirement("x.test/a").orElseThrow().packages());
    Files.writeString(root.resolve("glide.yaml"), "");
    assertEquals(List.of(), sandbox.open(root).dependencies());
  }

  @Test
  void oddFoldersAndLinksStopNothing() throws IOException {
    start("glide");
    root = Files.move(root, root.resolveSibling("my #1 projét"));
    Files.createSymbolicLink(root.resolve("loop"), Path.of("."));
    Files.createSymbolicLink(root.resolve("vendor/github.com/self"), Path.of("self"));
    Files.createSymbolicLink(root.resolve("gone.go"), Path.of("nowhere"));
    assertHas(run("list"), LegacyRecipes.LOG);
    run("pin", "web@v1.1.0");
    assertHas(run("report"), "pinned");
    Files.delete(root.resolve("gone.go"));
    assertEquals("web 1.1+, log 1.0", prints());
  }

  @Test
  void pastTheLimitsAFileIsRefusedUnderASmallHeap() throws IOException {
    Map<String, String> hostile =
        Map.of(
            "go.mod", "module a\n" + "// a\n".repeat(4_000_000),
            "glide.yaml", "import: " + "[".repeat(50_000),
            "glide.lock", "a: &a [x]\nb: [" + "*a,".repeat(20_000) + "]\n",
            "Gopkg.toml", "a = " + "[".repeat(50_000),
            "Godeps/Godeps.json", "{\"a\":" + "[".repeat(50_000));
    for (Map.Entry<String, String> file : hostile.entrySet()) {
      Path dir =
          sandbox.write(
              "p" + file.getKey().hashCode(),
              "-- main.go --\npackage main\n"
                  + (file.getKey().endsWith("lock") ? "-- glide.yaml --\npackage: a\n" : ""));
      FileTrees.write(dir.resolve(file.getKey()), file.getValue());
      Sandbox.Result result =
          sandbox.run(
              dir,
              Map.of(),
              Path.of(System.getProperty("java.home"), "bin", "java"),
              "-Xmx24m",
              "-XX:TieredStopAtLevel=1",
              "-cp",
              System.getProperty("java.class.path"),
              Main.class.getName(),
              "status");
      assertEquals(2, result.status(), result.err());
      assertTrue(
          result.err().matches("vendorscope: .*" + file.getKey() + ".*(more than|exceeds).*\n"),
          result.err());
    }
  }

  /** The manifest and lock of a project of one kind. */
  private Map<Path, String> open(String kind) throws IOException {
    if (kind.equals("modules")) {
      root =
          sandbox.write(
              "app",
              "-- go.mod --\nmodule x.test/app\n\ngo 1.21\n\nrequire (\n\t"
                  + LegacyRecipes.WEB
                  + " v1.0.0\n)\n-- main.go --\npackage main\n-- go.sum --\n"
                  + LegacyRecipes.WEB
                  + " v1.0.0/go.mod h1:=\n");
    } else {
      root = sandbox.install(LegacyRecipes.project(kind));
    }
    return sandbox.open(root).files().all().stream()
        .filter(
            file ->
                file.exists() && file.path().startsWith(root) && !file.path().endsWith("go.sum"))
        .collect(Collectors.toMap(TextFile::path, TextFile::text));
  }

  @Test
  void aFolderThatCannotBeReadIsOnePackagesError() throws IOException {
    start("glide");
    Path closed = root.resolve("vendor/" + LegacyRecipes.LOG);
    Path own = Files.createDirectory(root.resolve("private"));
    // Root reads everything, unless it gives up the capabilities for that.
    List<String> command = new ArrayList<>();
    try {
      for (Path dir : List.of(closed, own)) {
        Files.setPosixFilePermissions(dir, Set.of());
      }
      if (Files.isReadable(closed)) {
        command.addAll(
            List.of(
                Needs.program("setpriv").toString(),
                "--bounding-set=-dac_override,-dac_read_search"));
      }
      command.addAll(
          List.of(
              Path.of(System.getProperty("java.home"), "bin", "java").toString(),
              "-cp",
              System.getProperty("java.class.path"),
              Main.class.getName(),
              "check"));
      Sandbox.Result result =
          sandbox.run(
              root,
              Map.of(),
              Path.of(command.get(0)),
              command.stream().skip(1).toArray(String[]::new));
      assertEquals(1, result.status(), result.out() + result.err());
      assertHas(result.out(), "you may not read the folder vendor/" + LegacyRecipes.LOG);
      assertFalse(result.err().contains("did not expect"), result.err());
    } finally {
      for (Path dir : List.of(closed, own)) {
        Files.setPosixFilePermissions(dir, PosixFilePermissions.fromString("rwx------"));
      }
    }
  }

  @Test
  void aControlCharacterInYamlGetsItsLine() throws IOException {
    root = sandbox.write("app", "-- glide.yaml --\npackage: a\n# \u0083\n");
    assertHas(Commands.run(sandbox, root, "status").err(), "glide.yaml:2: ", "U+0083");
  }
}
