package vendorscope.buildtools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The zip for Windows. Its two programs are written in Go, which must be on PATH. */
final class WindowsPackage {
  private WindowsPackage() {}

  static void write(Release release) throws IOException {
    Path image = release.work().resolve("vendorscope");
    release.copyProgram(image.resolve("app"));
    release.linkRuntime(image.resolve("runtime"), "jdk.crypto.mscapi");
    Release.archiveClasses(image.resolve("runtime"));
    Path command = image.resolve("vendorscope.exe");
    Path window = image.resolve("vendorscope-window.exe");
    buildLauncher(release, command, "");
    buildLauncher(release, window, " -H=windowsgui -X main.kind=window");
    WindowsResources resources =
        new WindowsResources(
            new Icon(release.icon()),
            Files.readAllBytes(release.source("windows/programs.manifest")));
    for (Path program : List.of(command, window, image.resolve("runtime/bin/java.exe"))) {
      resources.putIn(program);
    }
    Tools.jdk(
        "jar",
        "--create",
        "--no-manifest",
        "--file",
        release.archive(".zip"),
        "-C",
        release.work(),
        image.getFileName());
  }

  private static void buildLauncher(Release release, Path program, String linkerFlags)
      throws IOException {
    Tools.run(
        "go",
        "build",
        "-ldflags=-s" + linkerFlags,
        "-o",
        program,
        release.source("windows/launcher.go"));
  }
}
