package vendorscope.buildtools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The zip for Windows. Its two programs are written in Go, which must be on PATH. */
final class WindowsPackage {
  private WindowsPackage() {}

  static void write(Distribution dist) throws IOException {
    Path image = dist.work().resolve("vendorscope");
    dist.copyProgram(image.resolve("app"));
    // The first reads the system's certificates. The others let the model's tests run on this Java.
    dist.linkRuntime(image.resolve("runtime"), "jdk.crypto.mscapi", "jdk.httpserver", "jdk.zipfs");
    Distribution.archiveClasses(image.resolve("runtime"));
    Path command = image.resolve("vendorscope.exe");
    Path window = image.resolve("vendorscope-window.exe");
    buildLauncher(dist, command, "");
    buildLauncher(dist, window, " -H=windowsgui -X main.kind=window");
    WindowsResources resources =
        new WindowsResources(
            new Icon(dist.icon()), Files.readAllBytes(dist.source("windows/programs.manifest")));
    for (Path program : List.of(command, window, image.resolve("runtime/bin/java.exe"))) {
      resources.putIn(program);
    }
    Tools.jdk(
        "jar",
        "--create",
        "--no-manifest",
        "--file",
        dist.archive(".zip"),
        "-C",
        dist.work(),
        image.getFileName());
  }

  private static void buildLauncher(Distribution dist, Path program, String linkerFlags)
      throws IOException {
    Tools.run(
        "go",
        "build",
        "-ldflags=-s" + linkerFlags,
        "-o",
        program,
        dist.source("windows/launcher.go"));
  }
}
