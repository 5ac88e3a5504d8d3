package vendorscope.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Starts the processes that are measured, and collects what they report. */
record Runs(Path checkout, Path work) {
  /** Numbers by name, several of each. */
  record Figures(Map<String, List<Double>> all) {
    Figures() {
      this(new LinkedHashMap<>());
    }

    void add(String name, double value) {
      all.computeIfAbsent(name, key -> new ArrayList<>()).add(value);
    }

    double median(String name) {
      List<Double> sorted = all.get(name).stream().sorted().toList();
      return sorted.get(sorted.size() / 2);
    }
  }

  /**
   * Adds a process's "time" in milliseconds and its peak "memory" in MB, and returns its output.
   */
  String time(Figures figures, Path dir, Map<String, String> variables, String... command)
      throws IOException {
    return time(figures, dir, variables, 0, command);
  }

  /** The same for a command that says with status 1 that it has found something. */
  String timeSearch(Figures figures, Path dir, String... command) throws IOException {
    return time(figures, dir, Map.of(), 1, command);
  }

  private String time(
      Figures figures,
      Path dir,
      Map<String, String> variables,
      int highestStatus,
      String... command)
      throws IOException {
    Path peak = work.resolve("peak.txt");
    long start = System.nanoTime();
    Path output =
        run(
            dir,
            variables,
            highestStatus,
            Stream.concat(
                    Stream.of("/usr/bin/time", "-q", "-f", "%M", "-o", peak.toString()),
                    Stream.of(command))
                .toList());
    figures.add("time", (System.nanoTime() - start) / 1e6);
    figures.add("memory", Double.parseDouble(Files.readString(peak).strip()) / 1024);
    return Files.readString(output);
  }

  /** The command that runs Vendorscope from the checkout. */
  String[] launcher(String... arguments) {
    return Stream.concat(
            Stream.of(checkout.resolve("vendorscope").toString()), Stream.of(arguments))
        .toArray(String[]::new);
  }

  /** Runs a probe, and adds the figures that it prints. */
  void probe(Figures figures, Class<?> probe, String... arguments) throws IOException {
    Files.readAllLines(run(work, Map.of(), 0, java(probe, arguments))).stream()
        .map(line -> line.split(" "))
        .forEach(words -> figures.add(words[0], Double.parseDouble(words[1])));
  }

  /** The command that runs a probe in a Java set up as the launcher sets it up. */
  List<String> java(Class<?> probe, String... arguments) {
    Path built = checkout.resolve("app/target/launcher");
    List<String> command =
        new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin/java").toString()));
    command.add("@" + checkout.resolve("config/java.options"));
    command.addAll(
        List.of(
            "-XX:SharedArchiveFile=" + built.resolve("classes.jsa"),
            "-Dprism.order=sw",
            "-Dstarted=" + System.currentTimeMillis(),
            "-Djavafx.animation.fullspeed="
                + List.of("use", "canvas", "scroll").contains(arguments[0]),
            "-cp",
            System.getProperty("java.class.path"),
            probe.getName()));
    command.addAll(List.of(arguments));
    return command;
  }

  private Path run(Path dir, Map<String, String> variables, int highestStatus, List<String> command)
      throws IOException {
    Path output = work.resolve("output.txt");
    Path errors = work.resolve("errors.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(dir.toFile())
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile());
    builder
        .environment()
        .putAll(Map.of("VENDORSCOPE_HOME", work.resolve("home").toString(), "PWD", dir.toString()));
    builder.environment().putAll(variables);
    if (builder.start().onExit().join().exitValue() > highestStatus) {
      throw new IOException(command + " failed:\n" + Files.readString(errors));
    }
    return output;
  }
}
