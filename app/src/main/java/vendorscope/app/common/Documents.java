package vendorscope.app.common;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.document.CycloneDxSbom;
import vendorscope.internal.document.Document;
import vendorscope.internal.document.LicenceList;
import vendorscope.internal.document.LicenceNotices;
import vendorscope.internal.document.SpdxSbom;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.InputException;

/** The files that explain a project, as the window and the command line write them. */
public final class Documents {
  private static final @Nullable String VERSION =
      Documents.class.getPackage().getImplementationVersion();

  public static final Document CYCLONEDX = new CycloneDxSbom(VERSION);
  public static final Document SPDX = new SpdxSbom(VERSION);

  /** In the order of the window's Export. */
  public static final List<Document> ALL =
      List.of(
          new ReportDocument(),
          LicenceList.CSV,
          LicenceList.MARKDOWN,
          new LicenceNotices(),
          CYCLONEDX,
          SPDX);

  private Documents() {}

  /** Writes a file that the user has named, and returns it. A failure leaves an older one whole. */
  public static Path write(Path file, String text) {
    try {
      if (!replaceable(file)) {
        return Files.writeString(file, text);
      }
      PosixFileAttributeView older =
          Files.exists(file)
              ? Files.getFileAttributeView(file, PosixFileAttributeView.class)
              : null;
      Set<PosixFilePermission> mode = older == null ? null : older.readAttributes().permissions();
      FileTrees.replace(file, text.getBytes(StandardCharsets.UTF_8));
      return mode == null ? file : Files.setPosixFilePermissions(file, mode);
    } catch (IOException e) {
      throw new InputException("Cannot write " + file + ": " + Failures.describe(e), e);
    }
  }

  /** A link or a device is written through. Where nothing may be written, the attempt says why. */
  private static boolean replaceable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    return folder != null
        && Files.isDirectory(folder)
        && Files.isWritable(folder)
        && (Files.notExists(file, LinkOption.NOFOLLOW_LINKS)
            || (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && Files.isWritable(file)));
  }
}
