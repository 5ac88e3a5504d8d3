package vendorscope.buildtools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;

/** The archive for Linux, and the .deb where dpkg is installed. */
final class LinuxPackage {
  private LinuxPackage() {}

  static void write(Distribution dist) throws IOException {
    Path image = dist.out().resolve("vendorscope");
    Path app = image.resolve("lib/app");
    FileTrees.delete(image);
    dist.copyProgram(app);
    ClassArchive.listClasses(dist.built(), app, app.resolve("classes.list"));
    dist.linkRuntime(image.resolve("lib/runtime"));
    FileTrees.copy(dist.icon(), image.resolve("lib/vendorscope.png"));
    copyScript(dist.source("linux/vendorscope"), image.resolve("bin/vendorscope"));
    dist.tar(image);
    if (Environment.system().programs("dpkg-deb").isEmpty()) {
      System.err.println("No .deb was made: that needs dpkg-deb.");
    } else {
      writeDeb(dist, image);
    }
  }

  private static void writeDeb(Distribution dist, Path image) throws IOException {
    Path root = dist.work();
    long bytes = 0;
    for (Map.Entry<String, Path> file : FileTrees.files(image).entrySet()) {
      FileTrees.copy(file.getValue(), root.resolve("opt/vendorscope").resolve(file.getKey()));
      bytes += Files.size(file.getValue());
    }
    Files.createSymbolicLink(
        Files.createDirectories(root.resolve("usr/bin")).resolve("vendorscope"),
        Path.of("/opt/vendorscope/bin/vendorscope"));
    FileTrees.copy(
        dist.icon(), root.resolve("usr/share/icons/hicolor/256x256/apps/vendorscope.png"));
    Path sources = dist.source("linux/deb");
    FileTrees.copy(
        sources.resolve("vendorscope.desktop"),
        root.resolve("usr/share/applications/vendorscope.desktop"));
    for (String script : List.of("postinst", "prerm")) {
      copyScript(sources.resolve(script), root.resolve("DEBIAN").resolve(script));
    }
    FileTrees.write(
        root.resolve("DEBIAN/control"),
        Files.readString(sources.resolve("control"))
            .replace("@VERSION@", dist.version().replace('-', '~'))
            .replace("@ARCHITECTURE@", Environment.hostArch())
            .replace("@KILOBYTES@", String.valueOf(bytes / 1024)));
    // Whatever the umask of the one who builds it, everyone may use what is installed.
    Tools.run("chmod", "-R", "go=rX", root);
    Tools.run("dpkg-deb", "--root-owner-group", "-Zgzip", "--build", root, dist.out());
  }

  private static void copyScript(Path from, Path to) throws IOException {
    FileTrees.copy(from, to);
    Files.setPosixFilePermissions(to, PosixFilePermissions.fromString("rwxr-xr-x"));
  }
}
