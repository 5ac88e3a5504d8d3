package vendorscope.internal.upstream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.text.ParseException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.text.GitConfigText;

/** Writes the files of a git commit into a folder as a checkout would, and never outside it. */
final class GitTrees {
  /** Windows takes these names for devices, in any folder and with any ending. */
  private static final Pattern DEVICE =
      Pattern.compile("(?i)(^|/)(con|prn|aux|nul|com[1-9]|lpt[1-9])([./]|$)");

  private GitTrees() {}

  /**
   * Writes those of a commit's or a tree's files whose names are wanted.
   *
   * @return the revision of each submodule, by its folder
   */
  static Map<String, String> export(
      Repository repository, ObjectId commit, Path target, Predicate<String> wanted)
      throws IOException {
    Map<String, String> submodules = new TreeMap<>();
    Map<Path, String> links = new LinkedHashMap<>();
    try (TreeWalk walk = new TreeWalk(repository);
        RevWalk objects = new RevWalk(repository)) {
      walk.addTree(objects.parseTree(commit));
      walk.setRecursive(true);
      walk.setOperationType(TreeWalk.OperationType.CHECKOUT_OP);
      while (walk.next()) {
        if (!wanted.test(walk.getPathString())) {
          continue;
        }
        Path file = safePath(target, walk.getPathString());
        if (FileMode.GITLINK.equals(walk.getRawMode(0))) {
          submodules.put(walk.getPathString(), walk.getObjectId(0).name());
          continue;
        }
        FileTrees.createParents(file);
        if (FileMode.SYMLINK.equals(walk.getRawMode(0)) && !Environment.windows()) {
          links.put(file, new String(repository.open(walk.getObjectId(0)).getBytes(), UTF_8));
          continue;
        }
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
          ObjectLoader blob = repository.open(walk.getObjectId(0));
          if (GitAttributes.convert(walk.getAttributes())) {
            out.write(
                GitAttributes.checkedOut(
                    blob.getCachedBytes(Integer.MAX_VALUE),
                    walk.getObjectId(0),
                    walk.getAttributes()));
          } else {
            blob.copyTo(out);
          }
        } catch (FileAlreadyExistsException e) {
          throw new IOException(
              "the repository holds "
                  + walk.getPathString()
                  + " and another name that this disk cannot tell from it");
        }
        file.toFile().setExecutable(FileMode.EXECUTABLE_FILE.equals(walk.getRawMode(0)), false);
      }
    }
    for (String folder : submodules.keySet()) {
      Files.createDirectories(target.resolve(folder));
    }
    // Links come last, so that no file is written through one.
    for (Map.Entry<Path, String> link : links.entrySet()) {
      Files.createSymbolicLink(link.getKey(), Path.of(link.getValue()));
    }
    return submodules;
  }

  /** The address that an exported tree's .gitmodules gives a submodule's folder. */
  static Optional<String> submoduleUrl(Path tree, String folder, String parentUrl) {
    List<GitConfigText.Entry> modules;
    try {
      modules = GitConfigText.parse(TextFile.read(tree.resolve(".gitmodules")).text());
    } catch (ParseException e) {
      return Optional.empty();
    }
    return modules.stream()
        .filter(path -> path.is("submodule.path") && path.value().equals(folder))
        .flatMap(
            path ->
                modules.stream()
                    .filter(url -> url.is("submodule.url") && url.scope().equals(path.scope())))
        .map(GitConfigText.Entry::value)
        .reduce((first, last) -> last)
        .map(url -> against(parentUrl.replaceFirst("/$", ""), url));
  }

  private static String against(String parent, String url) {
    if (url.startsWith("../")) {
      return against(ImportPaths.parent(parent), "./" + url.substring(3));
    }
    return url.startsWith("./../")
        ? against(parent, url.substring(2))
        : url.startsWith("./") ? parent + url.substring(1) : url;
  }

  private static Path safePath(Path target, String name) throws IOException {
    Path file =
        PathText.resolve(target, name)
            .filter(path -> !Environment.windows() || !DEVICE.matcher(name).find())
            .orElseThrow(
                () ->
                    new IOException(
                        "the repository holds "
                            + name
                            + ", which no file can be named on this system"))
            .normalize();
    if (!file.startsWith(target)
        || Arrays.stream(name.split("[/\\\\]"))
            .anyMatch(part -> part.equals("..") || part.equalsIgnoreCase(".git"))) {
      throw new IOException("the repository holds a file with the forbidden name " + name);
    }
    return file;
  }
}
