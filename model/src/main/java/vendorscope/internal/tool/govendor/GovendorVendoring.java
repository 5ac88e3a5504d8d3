package vendorscope.internal.tool.govendor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.tool.legacy.FileKinds;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Vendoring;

/** What govendor vendors. */
final class GovendorVendoring extends Vendoring {
  private final GovendorFiles files;

  GovendorVendoring(GovendorFiles files) {
    super(files);
    this.files = files;
  }

  @Override
  public boolean byPackage() {
    return true;
  }

  @Override
  public boolean keepsNested(String name) {
    return files.entries(name).stream().anyMatch(files::tree);
  }

  @Override
  public boolean oftenStripped() {
    return false;
  }

  @Override
  public boolean takesSubmodules() {
    return false;
  }

  @Override
  public Links links() {
    return Links.FOLLOWED;
  }

  @Override
  public boolean countsLineEndings() {
    return true;
  }

  @Override
  public boolean countsEmptyFolders(String name) {
    return keepsNested(name);
  }

  @Override
  public Predicate<String> copiedFolders(Locked locked) {
    Map<String, Boolean> trees = trees(locked);
    trees.values().removeIf(tree -> !tree);
    return folder -> listed(folder + "/file", trees);
  }

  @Override
  public boolean prunesByTag() {
    return true;
  }

  @Override
  public List<String> ignoredTags() {
    return files.ignore;
  }

  /** In 2015 the code lay in internal/, and imports were rewritten to lead there. */
  @Override
  public Path folder() {
    boolean internal =
        files.list().file().equals(files.root().resolve("internal/vendor.json"))
            || IntStream.range(0, files.list().size())
                .anyMatch(
                    entry ->
                        (files.list().get(entry, "local") + files.list().get(entry, "Local"))
                            .endsWith("/internal/" + files.path(entry)));
    return files.root().resolve(internal ? "internal" : "vendor");
  }

  @Override
  public Predicate<String> copiedFiles(Locked locked, Path code) {
    Map<String, Boolean> trees = trees(locked);
    return file ->
        listed(file, trees)
            ? !file.endsWith(".go")
                || FileKinds.below(file, "testdata")
                || !GoFiles.needsAny(code.resolve(file), files.ignore)
            : FileKinds.legalFor(file, trees.keySet());
  }

  /** For the folder of each entry, whether it takes all below it. */
  private Map<String, Boolean> trees(Locked locked) {
    Map<String, Boolean> trees = new HashMap<>();
    files
        .entries(locked)
        .forEach(
            entry ->
                trees.put(ImportPaths.below(files.path(entry), locked.name()), files.tree(entry)));
    return trees;
  }

  private boolean listed(String file, Map<String, Boolean> trees) {
    String skipped = files.ignore.contains("test") ? "_.*|.*_test|testdata" : "_.*";
    return trees.entrySet().stream()
        .filter(entry -> ImportPaths.within(file, entry.getKey()))
        .anyMatch(
            entry -> {
              String rest = ImportPaths.below(file, entry.getKey());
              return (!rest.contains("/") || entry.getValue() || rest.startsWith("testdata/"))
                  && !FileKinds.hidden(rest)
                  && !FileKinds.below(rest, skipped);
            });
  }

  @Override
  public boolean recordChecksums(String name, Path folder) throws IOException {
    boolean agrees = true;
    for (int entry : files.entries(name)) {
      if (files.list().has(entry, GovendorFiles.PATH.get(0))) {
        String sum =
            GovendorChecksum.of(
                files.path(entry),
                folder.resolve(ImportPaths.below(files.path(entry), name)),
                files.tree(entry));
        agrees &= List.of("", sum).contains(files.list().get(entry, GovendorFiles.CHECKSUM));
        files.list().put(entry, GovendorFiles.CHECKSUM, sum);
      }
    }
    return agrees;
  }
}
