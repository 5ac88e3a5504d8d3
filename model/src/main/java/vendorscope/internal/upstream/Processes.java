package vendorscope.internal.upstream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.Parallel;
import vendorscope.internal.machine.Scratch;
import vendorscope.internal.machine.Stopping;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.Progress;

/**
 * Runs a program to its end. Cancelling ends it and everything that it started, and so does Java's
 * exit.
 */
final class Processes {
  private static final Duration LIMIT = Duration.ofMinutes(30);
  private static final String TEMPORARY = Environment.windows() ? "TMP" : "TMPDIR";
  private static final long DYING_SECONDS = 5;
  private static final long POLL_MILLISECONDS = 50;

  record Result(int status, String out, String err) {}

  private record Running(Process process, Stopping.Duty duty) {}

  private Processes() {}

  /**
   * Runs with these variables and no others of ours, and reports go's downloads as progress. The
   * program gets a temporary folder of its own, since it cannot clean up once it is killed.
   */
  static Result run(
      List<String> command,
      Path dir,
      Map<String, String> variables,
      String input,
      Progress progress)
      throws IOException {
    return run(command, dir, variables, input, progress, line -> false);
  }

  /** The same. The lines of standard error that {@code taken} accepts are not kept. */
  static Result run(
      List<String> command,
      Path dir,
      Map<String, String> variables,
      String input,
      Progress progress,
      Predicate<String> taken)
      throws IOException {
    ProcessBuilder builder = Launch.of(command, variables).directory(dir.toFile());
    builder.environment().put("PWD", dir.toString());
    builder.environment().put("GIT_TERMINAL_PROMPT", "0");
    try (Scratch temporary = temporaryFolder(variables)) {
      builder.environment().put(TEMPORARY, temporary.folder().toString());
      Running running = Stopping.whole(() -> start(builder));
      try {
        return await(running.process(), input, progress, taken);
      } finally {
        end(running.process());
        running.duty().drop();
      }
    }
  }

  /** Runs a program that has been set up already, and ends it if it takes too long. */
  static boolean endsWithin(ProcessBuilder builder, Duration limit) throws IOException {
    Running running = Stopping.whole(() -> start(builder));
    try {
      return running.process().waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      end(running.process());
      running.duty().drop();
    }
  }

  private static Scratch temporaryFolder(Map<String, String> variables) throws IOException {
    Optional<Path> chosen =
        PathText.setting(variables.getOrDefault(TEMPORARY, ""))
            .filter(dir -> dir.isAbsolute() && Files.isDirectory(dir) && Files.isWritable(dir));
    return chosen.isPresent() ? new Scratch(chosen.get()) : new Scratch();
  }

  private static Running start(ProcessBuilder builder) throws IOException {
    Process process = builder.start();
    return new Running(process, Stopping.at(Stopping.Step.END_PROGRAMS, () -> end(process)));
  }

  private static Result await(
      Process process, String input, Progress progress, Predicate<String> taken)
      throws IOException {
    try {
      Future<String> out = drain(process.getInputStream(), line -> false);
      Future<String> err =
          drain(
              process.getErrorStream(),
              line -> {
                if (line.startsWith("go: downloading ")) {
                  progress.report("Downloading " + line.substring("go: downloading ".length()));
                }
                return taken.test(line);
              });
      try (OutputStream in = process.getOutputStream()) {
        in.write(input.getBytes(UTF_8));
      }
      Instant deadline = Instant.now().plus(LIMIT);
      while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
        progress.checkCancelled();
        if (Instant.now().isAfter(deadline)) {
          throw new IOException("no result after " + LIMIT.toMinutes() + " minutes");
        }
      }
      // What a program says as it is ended is no answer.
      Stopping.check();
      return new Result(process.exitValue(), Parallel.resultOf(out), Parallel.resultOf(err));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  private static void end(Process process) {
    if (process.isAlive()) {
      // Windows cannot delete the files that a dying program still has open.
      List<ProcessHandle> below =
          Environment.windows() ? process.descendants().toList() : List.of();
      kill(process.toHandle());
      // Waiting this way is not cut short when the thread has been interrupted.
      CompletableFuture.allOf(
              Stream.concat(Stream.of(process.onExit()), below.stream().map(ProcessHandle::onExit))
                  .toArray(CompletableFuture<?>[]::new))
          .completeOnTimeout(null, DYING_SECONDS, TimeUnit.SECONDS)
          .join();
    }
    process.destroyForcibly();
  }

  /** A parent goes before its children, or it would start others in their place. */
  private static void kill(ProcessHandle process) {
    List<ProcessHandle> children = process.children().toList();
    process.destroyForcibly();
    children.forEach(Processes::kill);
  }

  private static Future<String> drain(InputStream stream, Predicate<String> taken) {
    return CompletableFuture.supplyAsync(
        () -> {
          StringBuilder all = new StringBuilder();
          new BufferedReader(new InputStreamReader(stream, UTF_8))
              .lines()
              .forEach(
                  line -> {
                    if (!taken.test(line)) {
                      all.append(line).append('\n');
                    }
                  });
          return all.toString();
        },
        work -> {
          Thread thread = new Thread(work, "process-output");
          thread.setDaemon(true);
          thread.start();
        });
  }
}
