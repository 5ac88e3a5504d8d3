package vendorscope.internal.change;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.AppFolders;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Hashes;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Terms;
import vendorscope.internal.project.Tool;
import vendorscope.internal.project.Words;

/**
 * A project's pending changes on disk, so that they outlive a crash. The keys are the names of
 * {@link Change}'s parts.
 */
public final class PendingStore {
  /** How far the start time of one process may seem to move, as the clock is set. */
  private static final long DRIFT_SECONDS = 60;

  private final Path folder;
  private final String prefix;
  private final Path file;

  /** Each process has a file of its own, named by the project, its id and its start. */
  public PendingStore(Environment environment, Path root) {
    folder = new AppFolders(environment).pending();
    prefix = Hashes.fileName(FileTrees.real(root).toString()) + "_";
    file =
        folder.resolve(
            prefix
                + ProcessHandle.current().pid()
                + "_"
                + started(ProcessHandle.current())
                + ".properties");
  }

  /** Stores changes; none removes the file. */
  public void write(List<Change> changes) throws IOException {
    if (changes.isEmpty()) {
      Files.deleteIfExists(file);
    } else {
      FileTrees.replace(file, text(changes).getBytes(UTF_8));
    }
  }

  /** This process's changes; if it has none, it takes over those of one that has died. */
  public List<Change> read() throws IOException {
    for (Path other : FileTrees.children(folder, "*.properties")) {
      if (!Files.exists(file) && abandoned(String.valueOf(other.getFileName()))) {
        Files.move(other, file);
      }
    }
    return Files.exists(file) ? parse(Files.readString(file)) : List.of();
  }

  private boolean abandoned(String name) {
    Matcher owner =
        Pattern.compile(Pattern.quote(prefix) + "(\\d{1,18})_(\\d{1,18})\\.properties")
            .matcher(name);
    return owner.matches()
        && ProcessHandle.of(Long.parseLong(owner.group(1)))
            .filter(
                process ->
                    Math.abs(started(process) - Long.parseLong(owner.group(2))) <= DRIFT_SECONDS)
            .isEmpty();
  }

  private static long started(ProcessHandle process) {
    return process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
  }

  static String text(List<Change> changes) throws IOException {
    Properties stored = new Properties();
    stored.put("format", "1");
    try {
      for (int i = 0; i < changes.size(); i++) {
        Change change = changes.get(i);
        stored.put(String.valueOf(i), change.getClass().getSimpleName());
        for (RecordComponent part : change.getClass().getRecordComponents()) {
          Object value = part.getAccessor().invoke(change);
          if (value != null) {
            stored.put(
                i + "." + part.getName(),
                value instanceof Set<?> all
                    ? all.stream().map(String::valueOf).collect(Collectors.joining(" "))
                    : Words.withoutCredentials(value.toString()));
          }
        }
      }
    } catch (ReflectiveOperationException e) {
      throw new IOException(e);
    }
    StringWriter text = new StringWriter();
    stored.store(text, null);
    return text.toString();
  }

  static List<Change> parse(String text) throws IOException {
    Properties stored = new Properties();
    List<Change> changes = new ArrayList<>();
    try {
      stored.load(new StringReader(text));
      for (int i = 0; stored.containsKey(String.valueOf(i)); i++) {
        String name = stored.getProperty(String.valueOf(i));
        Class<?> type =
            kinds(Change.class)
                .filter(each -> each.getSimpleName().equals(name))
                .findFirst()
                .orElseThrow(() -> new IOException("unknown change " + name));
        RecordComponent[] parts = type.getRecordComponents();
        @Nullable Object[] values = new Object[parts.length];
        for (int j = 0; j < parts.length; j++) {
          String value = stored.getProperty(i + "." + parts[j].getName());
          values[j] = value == null ? null : value(parts[j].getType(), value);
        }
        changes.add(
            (Change)
                type.getConstructor(
                        Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new))
                    .newInstance(values));
      }
    } catch (ReflectiveOperationException
        | IllegalArgumentException
        | DateTimeException
        | InputException e) {
      throw new IOException("it is damaged", e);
    }
    return changes;
  }

  private static Object value(Class<?> type, String text) {
    return switch (type.getSimpleName()) {
      case "boolean" -> Boolean.valueOf(text);
      case "Remedy" -> Remedy.valueOf(text);
      case "KeepRule" -> KeepRule.valueOf(text);
      case "Tool" -> Tool.named(text).orElseThrow(IllegalArgumentException::new);
      case "LocalDate" -> LocalDate.parse(text);
      case "Terms" -> Terms.parse(text);
      case "Path" -> Path.of(text);
      case "Set" -> text.isEmpty() ? Set.of() : Set.of(text.split(" "));
      default -> text;
    };
  }

  /** The records that a sealed type stands for. */
  static Stream<Class<?>> kinds(Class<?> type) {
    return type.isSealed()
        ? Arrays.stream(type.getPermittedSubclasses()).flatMap(PendingStore::kinds)
        : Stream.of(type);
  }
}
