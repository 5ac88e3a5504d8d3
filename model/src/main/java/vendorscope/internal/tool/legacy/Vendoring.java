package vendorscope.internal.tool.legacy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import vendorscope.internal.project.Target;

/** What a tool puts into the vendor folder, and where. The defaults copy each repository whole. */
public abstract class Vendoring {
  private final ToolFiles files;

  protected Vendoring(ToolFiles files) {
    this.files = files;
  }

  /** Whether what is copied depends on which packages are in use. */
  public boolean byPackage() {
    return false;
  }

  /** What becomes of a symbolic link in a dependency. */
  public enum Links {
    KEPT,
    DROPPED,
    /** Replaced by the file that it leads to. */
    FOLLOWED
  }

  /** Whether a dependency's own vendor folders are copied too. */
  public boolean keepsNested(String name) {
    return true;
  }

  /** Whether projects commonly have those folders stripped out after fetching. */
  public boolean oftenStripped() {
    return true;
  }

  /** Whether the tool fetches git submodules. */
  public boolean takesSubmodules() {
    return true;
  }

  public Links links() {
    return Links.KEPT;
  }

  public boolean keepsExecutableBit() {
    return true;
  }

  /** Whether its checksums tell CRLF from LF. */
  public boolean countsLineEndings() {
    return false;
  }

  /** Whether a dependency's checksum covers empty folders. */
  public boolean countsEmptyFolders(String name) {
    return false;
  }

  /** Which folders of a repository's code are made even if no file of them is copied. */
  public Predicate<String> copiedFolders(Locked locked) {
    return folder -> false;
  }

  /**
   * What the tool's own check would find in the vendor folder and not in the lock, by path from
   * there.
   */
  public List<String> strays() {
    return List.of();
  }

  /** Whether a file of a copied package may be left out because of its build tags. */
  public boolean prunesByTag() {
    return false;
  }

  /**
   * A sentence on how to keep the tool itself from bringing flattened copies back; "" if it would
   * not.
   */
  public String flatteningAdvice() {
    return "";
  }

  /** The folder below which each dependency lies under its import path. */
  public Path folder() {
    return files.root().resolve("vendor");
  }

  /** Whether vendor/ is the tool's business. If not, it is filled only on request. */
  public boolean usesFolder() {
    return true;
  }

  /** Whether a dependency is installed on a platform. */
  public boolean installs(String name, Target target) {
    return true;
  }

  /** Which files of a repository's code are vendored, by their names from its root. */
  public Predicate<String> copiedFiles(Locked locked, Path code) {
    return file -> true;
  }

  /** The build tags whose files are left out of dependencies. */
  public List<String> ignoredTags() {
    return List.of();
  }

  /** Whether the rules for vendoring a dependency have changed since it was locked. */
  public boolean pruningChanged(String name) {
    return false;
  }

  /** Whether the user has declared a path below the vendor folder to be their own business. */
  public boolean leavesAlone(String path) {
    return false;
  }

  /** Whether a vendored dependency has lost its own manifest. */
  public boolean prunesManifest(String name) {
    return false;
  }

  /** Whether the tool takes import comments and godep's prefixes out of the code that it copies. */
  public boolean cleansImports() {
    return false;
  }

  /**
   * Records the checksums of a dependency's vendored code.
   *
   * @return whether they agree with those on record, if there were any
   */
  public boolean recordChecksums(String name, Path folder) throws IOException {
    return true;
  }
}
