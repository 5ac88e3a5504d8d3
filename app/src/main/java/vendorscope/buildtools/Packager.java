package vendorscope.buildtools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;

/** Packs the built jars with a Java runtime, for the system that it runs on. */
final class Packager {
  private Packager() {}

  /** The arguments are the checkout, the build folder of {@code app}, and the version. */
  public static void main(String[] arguments) throws IOException {
    System.setProperty("java.awt.headless", "true");
    Distribution dist =
        new Distribution(
            Path.of(arguments[0]).toRealPath(), Path.of(arguments[1]).toRealPath(), arguments[2]);
    FileTrees.delete(dist.work());
    Files.createDirectories(dist.out());
    switch (Environment.hostOs()) {
      case "windows" -> WindowsPackage.write(dist);
      case "darwin" -> MacPackage.write(dist);
      default -> LinuxPackage.write(dist);
    }
  }
}
