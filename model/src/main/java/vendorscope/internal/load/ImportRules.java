package vendorscope.internal.load;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.PackageError;
import vendorscope.internal.source.SourceFolder;

/** The imports that Go forbids even though they lead somewhere. */
final class ImportRules {
  private ImportRules() {}

  /** Why an importer may not use a package under the path that it wrote. */
  static Optional<PackageError> violation(
      ResolvedImport importer,
      String written,
      ResolvedImport target,
      SourceFolder folder,
      Layout layout) {
    if (target.error() == null && folder.errors().isEmpty() && !seesInternal(importer, target)) {
      return Optional.of(
          PackageError.Kind.INTERNAL_IMPORT.saying(
              "use of internal package " + target.id() + " not allowed"));
    }
    if (ImportPaths.vendorIndex(written) >= 0) {
      return Optional.of(
          PackageError.Kind.MISSPELLED_IMPORT.saying(
              written + " must be imported as " + ImportPaths.unvendored(written)));
    }
    if (folder.name().equals("main") && !Objects.equals(importer.dir(), target.dir())) {
      return Optional.of(
          PackageError.Kind.PROGRAM_IMPORT.saying(
              "import \"" + written + "\" is a program, not an importable package"));
    }
    return ImportPaths.relative(written) && !layout.allowsRelativeImports(importer)
        ? Optional.of(
            PackageError.Kind.MISSPELLED_IMPORT.saying(
                "local import \"" + written + "\" in non-local package"))
        : Optional.empty();
  }

  private static boolean seesInternal(ResolvedImport importer, ResolvedImport target) {
    int index =
        target.id().contains("internal") ? ("/" + target.id() + "/").lastIndexOf("/internal/") : -1;
    if (index < 0 || (importer.standard() && target.standard())) {
      return true;
    }
    String owner = target.id().substring(0, Math.max(0, index - 1));
    if (target.module() != null) {
      return ImportPaths.within(importer.id(), owner);
    }
    // Without modules the rule goes by folder.
    Path ownerDir = target.dir();
    for (int up = ImportPaths.below(target.id(), owner).split("/").length;
        up > 0 && ownerDir != null;
        up--) {
      ownerDir = ownerDir.getParent();
    }
    Path from = importer.dir();
    return ownerDir == null
        || from == null
        || from.startsWith(ownerDir)
        || FileTrees.real(from).startsWith(FileTrees.real(ownerDir));
  }
}
