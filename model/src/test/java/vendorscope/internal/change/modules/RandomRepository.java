package vendorscope.internal.change.modules;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Versions;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.testing.ModuleProxy;
import vendorscope.testing.ModuleText;
import vendorscope.testing.Needs;
import vendorscope.testing.Sandbox;

/** A repository of one to four modules, and the libraries on its proxy, all drawn from a seed. */
final class RandomRepository {
  static final List<String> LIBRARIES = List.of("a", "b", "c", "d");
  static final List<String> VERSIONS = List.of("v1.0.0", "v1.1.0", "v1.2.0");
  private static final List<String> GO_LINES =
      List.of("1.16", "1.18", "1.21", "1.21", "1.22.0", "1.24.0");

  final Path root;
  final List<Path> modules = new ArrayList<>();
  final List<Path> members = new ArrayList<>();

  /** Whether some modules import, under a tag, a module that the proxy has stopped serving. */
  final boolean losesOne;

  private final Random random;
  private final Sandbox sandbox;

  RandomRepository(Random random, Sandbox sandbox, ModuleProxy proxy) throws IOException {
    this.random = random;
    this.sandbox = sandbox;
    root = sandbox.dir().resolve("repo");
    Files.createDirectories(root.resolve(".git"));
    for (int i = 0; i < LIBRARIES.size(); i++) {
      for (String version : VERSIONS) {
        publish(proxy, i, version);
      }
    }
    losesOne = chance(25);
    proxy.publish("lost v1.0.0");
    for (String version : VERSIONS) {
      proxy.publish("gen " + version + libraries(0, 30, false));
    }
    int count = 1 + random.nextInt(4);
    boolean atRoot = count == 1 || chance(70);
    for (int i = 0; i < count; i++) {
      modules.add(i == 0 && atRoot ? root : root.resolve("m" + i));
    }
    List<Path> order = new ArrayList<>(modules);
    Collections.shuffle(order, random);
    for (int i = 0; i < count; i++) {
      writeModule(order.get(i), order.subList(0, i));
    }
    for (Path module : order) {
      go(module, "mod", "tidy");
    }
    for (Path module : modules) {
      if (chance(15)) {
        Files.writeString(
            module.resolve("go.sum"),
            "x.test/gone v1.0.0/go.mod h1:" + "A".repeat(43) + "=\n",
            StandardOpenOption.CREATE,
            StandardOpenOption.APPEND);
      }
    }
    if (chance(40)) {
      members.addAll(modules.subList(0, chance(75) ? count : 1 + random.nextInt(count)));
      sandbox.go(
          root,
          Stream.concat(
                  Stream.of("work", "init"),
                  members.stream().map(dir -> "./" + ImportPaths.of(root.relativize(dir))))
              .toArray(String[]::new));
      String highest =
          members.stream()
              .map(dir -> goMod(dir).go())
              .reduce("1.22.0", BinaryOperator.maxBy(Versions::compareGo));
      sandbox.go(root, "work", "edit", "-go=" + highest);
      if (chance(25)) {
        // It fails if the workspace selects a version that lacks a member's package.
        sandbox.run(root, Map.of(), Needs.program("go"), "work", "vendor");
      }
    }
    for (Path module : modules) {
      if (chance(25) && !(module.equals(root) && !members.isEmpty())) {
        go(module, "mod", "vendor");
      }
    }
    proxy.withdraw("lost", sandbox);
  }

  /**
   * The first version has no package extra, and any may lack win. Each has a fork with the same
   * files.
   */
  private void publish(ModuleProxy proxy, int library, String version) throws IOException {
    Map<String, String> more = new HashMap<>();
    if (!version.equals("v1.0.0")) {
      more.put("extra/extra.go", "package extra\n");
    }
    if (version.equals("v1.0.0") || chance(60)) {
      more.put("win/win_freebsd.go", "package win\n");
    }
    if (library + 1 < LIBRARIES.size() && chance(15)) {
      more.put(
          "code_freebsd.go", importing("", pick(LIBRARIES.subList(library + 1, LIBRARIES.size()))));
    }
    String name = LIBRARIES.get(library);
    String rest = " go" + pick(GO_LINES) + libraries(library + 1, 40, false);
    proxy.publish(name + " " + version + rest, more);
    more.putAll(ModuleText.files(name + rest));
    proxy.publish(name + "-fork " + version, more);
  }

  private static String importing(String constraint, String... names) {
    StringBuilder text =
        new StringBuilder(constraint.isEmpty() ? "" : "//go:build " + constraint + "\n\n")
            .append("package code\n");
    Stream.of(names).forEach(name -> text.append("import _ \"" + ModuleText.HOST + name + "\"\n"));
    return text.toString();
  }

  static ModFile goMod(Path dir) {
    return new ModFile(
        dir.resolve("go.mod"), TextFile.read(dir.resolve("go.mod")).text(), ModFile.Kind.MAIN);
  }

  <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  /**
   * It replaces every module before it, since a replace does not carry over, and imports some of
   * them.
   */
  private void writeModule(Path dir, List<Path> earlier) throws IOException {
    boolean tool = chance(20);
    StringBuilder line =
        new StringBuilder(
            name(dir)
                + " go"
                + (tool ? "1.24.0" : pick(GO_LINES))
                + libraries(0, 55, true)
                + (tool ? " tool:gen@" + pick(VERSIONS) : ""));
    StringBuilder more = new StringBuilder();
    for (Path other : earlier) {
      String folder = "./" + ImportPaths.of(dir.relativize(other));
      if (chance(60)) {
        line.append(" " + name(other) + "=" + folder);
      } else {
        more.append("replace " + ModuleText.HOST + name(other) + " => " + folder + "\n");
      }
    }
    if (chance(15)) {
      more.append("require x.test/d v1.2.0\n");
    }
    ModuleText.write(dir, line.toString());
    if (chance(45)) {
      FileTrees.write(
          dir.resolve("code_freebsd.go"),
          importing("", pick(LIBRARIES) + (chance(70) ? "/win" : "")));
    }
    if (chance(35) || (losesOne && earlier.size() == modules.size() - 1)) {
      String library = pick(LIBRARIES) + (chance(40) ? "/extra" : "");
      FileTrees.write(
          dir.resolve("tools.go"),
          losesOne && chance(80)
              ? importing("tools", library, "lost")
              : importing("tools", library));
    }
    Sandbox.edit(dir.resolve("go.mod"), text -> text + more);
  }

  private String name(Path dir) {
    return "own/m" + modules.indexOf(dir);
  }

  private String libraries(int from, int percent, boolean own) {
    StringBuilder words = new StringBuilder();
    for (String library : LIBRARIES.subList(from, LIBRARIES.size())) {
      if (chance(percent)) {
        String version = pick(VERSIONS);
        words.append(
            " "
                + library
                + "@"
                + version
                + (!version.equals("v1.0.0") && chance(own ? 15 : 10) ? "+extra" : ""));
      }
    }
    return words.toString();
  }

  private void go(Path dir, String... arguments) throws IOException {
    sandbox.run(dir, Map.of("GOWORK", "off"), Needs.program("go"), arguments);
  }
}
