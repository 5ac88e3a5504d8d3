package vendorscope.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts a class of the tests as a process of its own, which can be sent signals. */
public final class OtherJava {
  private OtherJava() {}

  /** Its home and its temporary folder, {@code tmp}, lie in {@code dir}. */
  public static Process start(Class<?> main, Path dir, String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "-Dcheckout=" + Needs.checkout(),
                "-Duser.home=" + dir.resolve("home"),
                "-Djava.io.tmpdir=" + Files.createDirectories(dir.resolve("tmp")),
                main.getName()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).start();
  }

  /** Waits until a process has ended. An orphan may never be reaped, but has no command then. */
  public static boolean ends(long pid) throws InterruptedException {
    for (int i = 0; i < 600; i++) {
      if (ProcessHandle.of(pid).flatMap(handle -> handle.info().command()).isEmpty()) {
        return true;
      }
      Thread.sleep(50);
    }
    return false;
  }
}
