package vendorscope.internal.upstream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import vendorscope.internal.project.Progress;

/** Runs a program to its end. Cancelling ends it and everything that it started. */
final class Processes {
  private static final Duration LIMIT = Duration.ofMinutes(30);
  private static final long POLL_MILLISECONDS = 50;

  record Result(int status, String out, String err) {}

  private Processes() {}

  /** Runs with exactly these variables, and reports each line of standard error as progress. */
  static Result run(
      List<String> command,
      Path dir,
      Map<String, String> variables,
      String input,
      Progress progress)
      throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command).directory(dir.toFile());
    builder.environment().clear();
    builder.environment().putAll(variables);
    builder.environment().put("PWD", dir.toString());
    builder.environment().put("GIT_TERMINAL_PROMPT", "0");
    Process process = builder.start();
    try {
      CompletableFuture<String> out = drain(process.getInputStream(), line -> {});
      CompletableFuture<String> err =
          drain(
              process.getErrorStream(),
              line -> {
                if (line.startsWith("go: downloading ")) {
                  progress.report("Downloading " + line.substring("go: downloading ".length()));
                }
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
      return new Result(process.exitValue(), out.join(), err.join());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      if (process.isAlive()) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
      }
      process.destroyForcibly();
    }
  }

  private static CompletableFuture<String> drain(InputStream stream, Consumer<String> eachLine) {
    return CompletableFuture.supplyAsync(
        () -> {
          StringBuilder all = new StringBuilder();
          new BufferedReader(new InputStreamReader(stream, UTF_8))
              .lines()
              .forEach(
                  line -> {
                    eachLine.accept(line);
                    all.append(line).append('\n');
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
