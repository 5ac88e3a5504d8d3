package vendorscope.app.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vendorscope.internal.machine.AppFolders;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.TextFile;

/** What the window remembers between runs. Keys that it does not know are kept. */
public final class Settings {
  private static final int RECENT = 8;

  private final Path file;

  public Settings(Environment environment) {
    file = new AppFolders(environment).config().resolve("settings.properties");
  }

  /** The projects opened last, the latest first. */
  public List<Path> recent() {
    Properties stored = read();
    return IntStream.range(0, RECENT)
        .mapToObj(i -> stored.getProperty("recent." + i))
        .filter(Objects::nonNull)
        .map(Path::of)
        .filter(Files::isDirectory)
        .toList();
  }

  public void addRecent(Path root) {
    List<Path> all =
        Stream.concat(Stream.of(root), recent().stream()).distinct().limit(RECENT).toList();
    put(
        IntStream.range(0, all.size())
            .boxed()
            .collect(Collectors.toMap(i -> "recent." + i, i -> all.get(i).toString())));
  }

  public Optional<String> get(String key) {
    return Optional.ofNullable(read().getProperty(key));
  }

  public double number(String key, double fallback) {
    return get(key)
        .filter(text -> text.matches("\\d+(\\.\\d+)?"))
        .map(Double::parseDouble)
        .orElse(fallback);
  }

  /** Settings are a convenience, so failing to store them stops nothing. */
  public synchronized void put(Map<String, String> values) {
    Properties stored = read();
    stored.putIfAbsent("format", "1");
    stored.putAll(values);
    try {
      StringWriter text = new StringWriter();
      stored.store(text, null);
      FileTrees.replace(
          file,
          text.toString()
              .lines()
              .filter(line -> !line.startsWith("#"))
              .sorted()
              .collect(Collectors.joining("\n", "", "\n"))
              .getBytes(UTF_8));
    } catch (IOException e) {
      System.getLogger(Settings.class.getName())
          .log(Level.WARNING, "cannot write " + file + ": " + Failures.describe(e));
    }
  }

  private Properties read() {
    Properties stored = new Properties();
    try {
      stored.load(new StringReader(TextFile.read(file).text()));
    } catch (IOException | InputException | IllegalArgumentException e) {
      System.getLogger(Settings.class.getName())
          .log(Level.WARNING, "cannot read " + file + ": " + Failures.describe(e));
    }
    return stored;
  }
}
