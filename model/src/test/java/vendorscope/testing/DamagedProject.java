package vendorscope.testing;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ImportPaths;

/**
 * A sound module or workspace, drawn from a seed, and then damaged in one or two ways. Some of them
 * do no harm: the real go is the judge.
 */
public final class DamagedProject {
  private static final String CACHE = "gopath/pkg/mod/";

  /** Does nothing where the project lacks what it would damage. */
  private interface Damage {
    void apply() throws IOException;
  }

  private final Random random;
  private final Sandbox sandbox;
  private final Path root;
  private final boolean workspace;
  private final Map<String, Damage> damages = new LinkedHashMap<>();
  private final List<String> history = new ArrayList<>();

  public DamagedProject(int seed, Sandbox sandbox, ModuleProxy proxy) throws IOException {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.sandbox = sandbox;
    root = sandbox.dir().resolve("repo");
    // Go's index makes its verdict on a broken file depend on that file's age.
    sandbox.set("GODEBUG", "goindex=0").set("CGO_ENABLED", "1");
    String go = pick("1.16", "1.18", "1.21", "1.24.0");
    workspace = !go.equals("1.16") && random.nextInt(4) == 0;
    publish(proxy);
    write(go);
    listModuleFileDamages();
    listSourceDamages();
    listCacheDamages();
    if (Files.isDirectory(root.resolve("vendor"))) {
      listVendorDamages();
    }
    if (workspace) {
      listWorkspaceDamages();
    }
    for (int left = 1 + random.nextInt(2); left > 0; left--) {
      String name = pick(damages.keySet().toArray(String[]::new));
      history.add(name);
      requireNonNull(damages.get(name)).apply();
    }
  }

  public Path root() {
    return root;
  }

  /** What go says of the project as it is now. It downloads what it lacks. */
  public Sandbox.Result goList() throws IOException {
    return sandbox.run(
        root,
        Map.of(),
        Needs.program("go"),
        "list",
        "-deps",
        Files.exists(root.resolve("go.work")) ? "work" : "./...");
  }

  /** What it was, and what was done to it. */
  @Override
  public String toString() {
    return String.join("; ", history);
  }

  private static void publish(ModuleProxy proxy) throws IOException {
    proxy.publish("log v1.0.0 go1.16", "log v1.1.0 go1.16", "spare v1.0.0 go1.16");
    Map<String, String> more =
        Map.of(
            "page.go",
            "package code\n"
                + "import _ \"embed\"\n"
                + "import _ \"x.test/web/internal\"\n"
                + "//go:embed page.txt\n"
                + "var page string\n",
            "page.txt",
            "page",
            "internal/i.go",
            "package internal\n",
            "cmd/main.go",
            "package main\nfunc main() {}\n",
            "plan/p_plan9.go",
            "package plan\n");
    proxy.publish("web v1.0.0 go1.16 log@v1.0.0", more);
    proxy.publish("web v1.1.0 go1.16 log@v1.1.0", more);
  }

  private void write(String go) throws IOException {
    Files.createDirectories(root.resolve(".git"));
    ModuleText.write(root.resolve("sub"), "sub go" + go);
    ModuleText.write(root, "app go" + go + " web@v1.1.0 sub=./sub app/lib");
    put(
        "lib/lib.go",
        "package lib\n\nimport _ \"embed\"\n\n//go:embed data.txt\nvar data string\n");
    put("lib/data.txt", "data");
    put("lib/lib_test.go", "package lib\n");
    sandbox.go(root, "mod", "tidy");
    if (workspace) {
      put("go.work", "go " + go + "\n\nuse .\nuse ./sub\n");
    }
    boolean vendored = random.nextInt(3) == 0;
    if (vendored) {
      sandbox.go(root, workspace ? "work" : "mod", "vendor");
    }
    history.clear();
    history.add("go " + go + (workspace ? ", workspace" : "") + (vendored ? ", vendored" : ""));
  }

  private void listModuleFileDamages() {
    damages.put("go.mod loses a line", () -> dropLine("go.mod"));
    damages.put(
        "a requirement is dropped",
        () -> replace("go.mod", "(require )?x.test/" + pick("web", "log") + " v.*", found -> ""));
    damages.put("go.sum loses a line", () -> dropLine("go.sum"));
    damages.put("go.sum is gone", () -> delete(root.resolve("go.sum")));
    damages.put(
        "a checksum is wrong",
        () ->
            replace(
                "go.sum",
                pick("web v1.1.0 ", "web v1.1.0/go.mod ", "log v1.1.0 ", "log v1.1.0/go.mod ")
                    + "h1:.*",
                found -> found.replaceFirst("h1:.*", "h1:" + "A".repeat(43) + "=")));
    damages.put(
        "a file is cut short",
        () ->
            edit(
                pick("go.mod", "go.sum", "sub/go.mod"),
                text -> text.substring(0, random.nextInt(text.length() + 1))));
    damages.put(
        "a merge conflict", () -> edit(pick("go.mod", "go.sum"), DamagedProject::inConflict));
    damages.put(
        "Windows line endings",
        () -> edit(pick("go.mod", "go.sum", "code.go"), text -> text.replace("\n", "\r\n")));
    damages.put(
        "go.mod gains a line",
        () ->
            append(
                "go.mod",
                pick(
                    "nonsense",
                    "require (",
                    "godebug nonsense=1",
                    "godebug panicnil=1",
                    "toolchain nonsense",
                    "go 1.21",
                    "module x.test/other",
                    "exclude x.test/log v1.1.0",
                    "exclude x.test/log v1.0.0",
                    "tool x.test/app/gone",
                    "retract v1.0.0")));
    damages.put(
        "go.mod gains a requirement",
        () ->
            append(
                "go.mod",
                "require "
                    + pick(
                        "x.test/spare v1.0.0",
                        "x.test/log v1.0.0",
                        "x.test/web v1.0.0",
                        "x.test/spare v2.0.0",
                        "x.test/spare")));
    damages.put(
        "go.mod gains a replace",
        () ->
            append(
                "go.mod",
                "replace "
                    + pick(
                        "x.test/log => ./gone",
                        "x.test/log => ./sub",
                        "x.test/log => x.test/log v1.0.0",
                        "x.test/spare => ./gone",
                        "x.test/log => x.test/web v1.1.0",
                        "x.test/sub => ./lib",
                        "x.test/log => sub")));
    damages.put(
        "a version is lowered",
        () ->
            replace(
                "go.mod",
                pick("web", "log") + " v1.1.0",
                found -> found.replace("v1.1.0", "v1.0.0")));
    damages.put(
        "a go line changes",
        () ->
            replace(
                pick("go.mod", "sub/go.mod"),
                "(?m)^go .*",
                found -> "go " + pick("1.16", "1.17", "1.21", "1.23.0", "1.99", "one")));
    damages.put(
        "a replacement is gone",
        () -> delete(root.resolve(pick("sub", "sub/go.mod", "sub/code.go"))));
  }

  private void listWorkspaceDamages() {
    damages.put("go.work loses a line", () -> dropLine("go.work"));
    damages.put(
        "go.work gains a line",
        () ->
            append(
                "go.work",
                pick(
                    "use ./gone",
                    "use ./sub",
                    "use ./lib",
                    "nonsense",
                    "godebug nonsense=1",
                    "replace x.test/log => ./gone")));
    damages.put(
        "go.work's go line changes",
        () -> replace("go.work", "(?m)^go .*", found -> "go " + pick("1.18", "1.22.0", "1.99")));
    damages.put("a merge conflict in go.work", () -> edit("go.work", DamagedProject::inConflict));
  }

  private void listVendorDamages() {
    damages.put("modules.txt loses a line", () -> dropLine("vendor/modules.txt"));
    damages.put(
        "modules.txt has another version",
        () ->
            replace(
                "vendor/modules.txt",
                pick("web", "log") + " v1.1.0",
                found -> found.replace("v1.1.0", "v1.0.0")));
    damages.put(
        "a merge conflict in modules.txt",
        () -> edit("vendor/modules.txt", DamagedProject::inConflict));
    damages.put(
        "vendor/ loses something",
        () ->
            delete(
                root.resolve(
                    "vendor/"
                        + pick(
                            "modules.txt",
                            "x.test",
                            "x.test/log",
                            "x.test/log/code.go",
                            "x.test/web/page.txt",
                            "x.test/web/page.go",
                            "x.test/web/internal"))));
    damages.put(
        "vendor/ gains a broken file",
        () -> put("vendor/x.test/" + pick("log", "web", "spare") + "/more.go", header("code")));
  }

  private void listSourceDamages() {
    damages.put(
        "a file with an odd header",
        () ->
            put(
                "lib/" + pick("more.go", "more.go", "more_test.go", "more_plan9.go", "_more.go"),
                header("lib")));
    damages.put("an odd header in a replacement", () -> put("sub/more.go", header("code")));
    damages.put(
        "a header is cut short",
        () ->
            edit(
                pick("code.go", "lib/lib.go"),
                text -> text.substring(0, random.nextInt(text.length() + 1))));
    damages.put(
        "a merge conflict in a header", () -> edit("code.go", text -> "<<<<<<< HEAD\n" + text));
    damages.put(
        "an import of a dependency",
        () ->
            importing(
                "x.test/"
                    + pick(
                        "web/internal", "web/cmd", "web/plan", "web/gone", "log", "spare", "Web")));
    damages.put(
        "an odd import",
        () ->
            importing(
                pick(
                    "x.test/app",
                    "x.test/app/gone",
                    "x.test/app/lib",
                    "../sub",
                    "x.test/log/",
                    "internal/abi",
                    "nonsense",
                    "syscall/js",
                    "all",
                    "x.test/app/vendor/x.test/log")));
    damages.put(
        "an odd file",
        () ->
            put(
                pick(
                    "lib/x.c",
                    "lib/x.h",
                    "lib/x.cc",
                    "lib/+x.go",
                    "lib/.x.go",
                    "a b/lib.go",
                    "testdata/x.c",
                    "con/lib.go"),
                "package lib\n"));
    damages.put(
        "a file is gone",
        () -> delete(root.resolve(pick("lib", "lib/data.txt", "lib/lib_test.go"))));
    damages.put(
        "an embed pattern changes",
        () ->
            replace(
                "lib/lib.go",
                "data\\.txt",
                found ->
                    pick(
                        "*.txt",
                        "*.html",
                        "./data.txt",
                        "[",
                        "all:data.txt",
                        "\"data.txt\"",
                        "data.txt gone",
                        ".",
                        "*")));
  }

  private void listCacheDamages() {
    damages.put("the cache is empty", () -> delete(sandbox.dir().resolve(CACHE)));
    damages.put(
        "the cache loses a download",
        () ->
            delete(
                sandbox
                    .dir()
                    .resolve(
                        CACHE
                            + "cache/download/x.test/"
                            + pick("web", "log")
                            + "/@v/v1.1.0"
                            + pick(".mod", ".zip", ".ziphash", ".info"))));
    damages.put(
        "the cache loses code",
        () ->
            delete(
                sandbox
                    .dir()
                    .resolve(
                        CACHE
                            + "x.test/"
                            + pick(
                                "web@v1.1.0",
                                "log@v1.1.0",
                                "log@v1.1.0/code.go",
                                "web@v1.1.0/page.txt",
                                "web@v1.1.0/internal"))));
    damages.put(
        "the cache is edited",
        () ->
            edit(
                "../"
                    + CACHE
                    + pick(
                        "x.test/log@v1.1.0/code.go",
                        "x.test/log@v1.1.0/go.mod",
                        "cache/download/x.test/log/@v/v1.1.0.mod"),
                text -> pick("nonsense\n", "// edited\n") + text));
  }

  private String header(String name) {
    String clause = "package " + name + "\n";
    return pick(
        "",
        "package other\n",
        "package main\n",
        "pakage x\n",
        clause,
        clause + "import (\n",
        clause + "import \"a b\"\n",
        clause + "import \"C\"\n",
        clause + "func {\n",
        "//go:build (\n\n" + clause,
        "//go:build ignore\n\npackage main\n",
        "/* open\n" + clause,
        "package " + name + " // import \"y.test/z\"\n");
  }

  /** Both sides have the last line. */
  private static String inConflict(String text) {
    int start = text.lastIndexOf('\n', text.length() - 2) + 1;
    String last = text.substring(start);
    return text.substring(0, start)
        + "<<<<<<< HEAD\n"
        + last
        + "=======\n"
        + last
        + ">>>>>>> other\n";
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private void importing(String path) throws IOException {
    put("lib/imports.go", "package lib\n\nimport _ \"" + path + "\"\n");
  }

  private void put(String file, String text) throws IOException {
    history.add(file + " is " + text.replace('\n', '~'));
    FileTrees.write(root.resolve(file), text);
  }

  private void append(String file, String line) throws IOException {
    edit(file, text -> text + "\n" + line + "\n");
  }

  private void dropLine(String file) throws IOException {
    edit(
        file,
        text -> {
          List<String> lines =
              new ArrayList<>(text.lines().filter(line -> !line.isBlank()).toList());
          if (!lines.isEmpty()) {
            lines.remove(random.nextInt(lines.size()));
          }
          return String.join("\n", lines) + "\n";
        });
  }

  private void replace(String file, String regex, UnaryOperator<String> change) throws IOException {
    edit(
        file,
        text ->
            Pattern.compile(regex)
                .matcher(text)
                .replaceFirst(found -> Matcher.quoteReplacement(change.apply(found.group()))));
  }

  private void edit(String file, UnaryOperator<String> change) throws IOException {
    Path path = root.resolve(file).normalize();
    if (Files.isRegularFile(path)) {
      String text = change.apply(Files.readString(path));
      // The files of the module cache are read-only.
      Files.delete(path);
      put(ImportPaths.of(root.relativize(path)), text);
    }
  }

  private void delete(Path path) throws IOException {
    if (Files.exists(path)) {
      history.add(root.relativize(path) + " is deleted");
      FileTrees.delete(path);
    }
  }
}
