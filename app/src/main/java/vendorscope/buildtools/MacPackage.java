package vendorscope.buildtools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The archive for macOS, which holds an application. */
final class MacPackage {
  private MacPackage() {}

  static void write(Distribution dist) throws IOException {
    Path work = dist.work();
    dist.copyProgram(work.resolve("app"));
    dist.linkRuntime(work.resolve("runtime"));
    Distribution.archiveClasses(work.resolve("runtime"));
    Path icon = Files.write(work.resolve("vendorscope.icns"), new Icon(dist.icon()).icns());
    List<String> options =
        Files.readAllLines(dist.javaOptions()).stream()
            .filter(line -> line.startsWith("-"))
            .toList();
    Tools.jdk(
        "jpackage",
        "--type",
        "app-image",
        "--name",
        "vendorscope",
        "--app-version",
        bundleVersion(dist.version()),
        "--icon",
        icon,
        "--input",
        work.resolve("app"),
        "--main-jar",
        "vendorscope.jar",
        "--main-class",
        "vendorscope.app.Main",
        "--java-options",
        String.join(" ", options),
        "--runtime-image",
        work.resolve("runtime"),
        "--dest",
        work);
    dist.tar(work.resolve("vendorscope.app"));
  }

  /**
   * macOS takes only numbers, and refuses 0 as the first. Adding 1 to it always keeps the order.
   */
  static String bundleVersion(String version) {
    String[] numbers = version.replaceFirst("-.*", "").split("\\.");
    numbers[0] = String.valueOf(Integer.parseInt(numbers[0]) + 1);
    return String.join(".", numbers);
  }
}
