package vendorscope.app.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vendorscope.internal.machine.AppFolders;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.TextFile;

/**
 * What the window remembers between runs. Keys that it does not know are kept. Only making it and
 * {@link #sync} wait for the disk.
 */
public final class Settings {
  private static final int RECENT = 8;

  private final Path file;
  private final Executor background;
  private final Object disk = new Object();
  private final Map<String, String> unwritten = new HashMap<>();
  private Properties stored = new Properties();
  private List<Path> recent = List.of();

  public Settings(Environment environment, Executor background) {
    file = new AppFolders(environment).config().resolve("settings.properties");
    this.background = background;
    sync();
  }

  /** The projects opened last, the latest first. */
  public synchronized List<Path> recent() {
    return recent;
  }

  public synchronized void addRecent(Path root) {
    recent = Stream.concat(Stream.of(root), recent.stream()).distinct().limit(RECENT).toList();
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < recent.size(); i++) {
      values.put("recent." + i, recent.get(i).toString());
    }
    put(values);
  }

  public synchronized Optional<String> get(String key) {
    return Optional.ofNullable(unwritten.getOrDefault(key, stored.getProperty(key)));
  }

  public double number(String key, double fallback) {
    return get(key)
        .filter(text -> text.matches("\\d+(\\.\\d+)?"))
        .map(Double::parseDouble)
        .orElse(fallback);
  }

  /** Takes effect at once, and is written in the background. */
  public synchronized void put(Map<String, String> values) {
    unwritten.putAll(values);
    background.execute(this::sync);
  }

  /** Takes in what other windows have stored, and writes what has been put. Blocks. */
  public void sync() {
    synchronized (disk) {
      Map<String, String> values = unwritten();
      Properties now = read();
      now.putAll(values);
      if (values.isEmpty() || write(now)) {
        adopt(now, recentIn(now), values);
      }
    }
  }

  private synchronized Map<String, String> unwritten() {
    return Map.copyOf(unwritten);
  }

  private synchronized void adopt(
      Properties now, List<Path> projects, Map<String, String> written) {
    stored = now;
    written.forEach(unwritten::remove);
    if (unwritten.isEmpty()) {
      recent = projects;
    }
  }

  private static List<Path> recentIn(Properties values) {
    return IntStream.range(0, RECENT)
        .mapToObj(i -> values.getProperty("recent." + i))
        .filter(Objects::nonNull)
        .flatMap(text -> PathText.parse(text).stream())
        .distinct()
        .filter(Files::isDirectory)
        .toList();
  }

  /** Settings are a convenience, so failing to store them stops nothing. */
  private boolean write(Properties values) {
    values.putIfAbsent("format", "1");
    try {
      StringWriter text = new StringWriter();
      values.store(text, null);
      FileTrees.replace(
          file,
          text.toString()
              .lines()
              .filter(line -> !line.startsWith("#"))
              .sorted()
              .collect(Collectors.joining("\n", "", "\n"))
              .getBytes(UTF_8));
      return true;
    } catch (IOException e) {
      System.getLogger(Settings.class.getName())
          .log(Level.WARNING, "cannot write " + file + ": " + Failures.describe(e));
      return false;
    }
  }

  private Properties read() {
    Properties values = new Properties();
    try {
      values.load(new StringReader(TextFile.read(file).text()));
    } catch (IOException | InputException | IllegalArgumentException e) {
      System.getLogger(Settings.class.getName())
          .log(Level.WARNING, "cannot read " + file + ": " + Failures.describe(e));
    }
    return values;
  }
}
