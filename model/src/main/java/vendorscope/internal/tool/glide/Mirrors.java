package vendorscope.internal.tool.glide;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Words;
import vendorscope.internal.text.yaml.GoYaml;
import vendorscope.internal.text.yaml.YamlDocument;
import vendorscope.internal.text.yaml.YamlEdits;
import vendorscope.internal.text.yaml.YamlNode.Mapping;
import vendorscope.internal.tool.legacy.Source;

/** glide's mirrors.yaml, which sends requests for one address to another. */
public final class Mirrors {
  private static final String LIST = "repos";

  /**
   * One redirection. Absent values are "".
   *
   * @param base the repository's real root, where {@code original} is one of its subpackages
   */
  public record Mirror(String original, String repo, String vcs, String base) {
    /** One line, without credentials. */
    public String describe() {
      return Words.withoutCredentials(
          original
              + " -> "
              + repo
              + (vcs.isEmpty() ? "" : " (" + vcs + ")")
              + (base.isEmpty() ? "" : " base " + base));
    }
  }

  private final YamlDocument document;
  private final TextFile file;

  private Mirrors(TextFile file, String text) {
    this.file = file;
    document = new YamlDocument(file.path(), text);
  }

  public static Mirrors read(Environment environment) {
    TextFile file =
        TextFile.read(environment.folder("GLIDE_HOME", ".glide").resolve("mirrors.yaml"));
    return new Mirrors(file, file.text());
  }

  public Path file() {
    return file.path();
  }

  public List<Mirror> all() {
    return items().stream()
        .map(
            item ->
                new Mirror(
                    document.string(item, "original"),
                    document.string(item, "repo"),
                    document.string(item, "vcs"),
                    document.string(item, "base").replaceAll("^\\w+://|/$", "")))
        .toList();
  }

  /**
   * The mirror whose {@code original} is exactly this address, or else whose {@code base} it is.
   */
  public Optional<Mirror> find(String address) {
    return all().stream()
        .filter(mirror -> mirror.original().equals(address))
        .findFirst()
        .or(
            () ->
                all().stream()
                    .filter(mirror -> address.equals("https://" + mirror.base()))
                    .findFirst());
  }

  /**
   * Adds a mirror or replaces the one for its address. An import path stands for its https address.
   */
  public Mirrors with(Mirror mirror) {
    String original = address(mirror.original());
    if (original.isBlank() || mirror.repo().isBlank()) {
      throw new InputException("A mirror needs the original address and the one to use instead.");
    }
    if (!List.of("", "git", "hg", "svn", "bzr").contains(mirror.vcs())) {
      throw new InputException(
          "The version control system must be git, hg, svn or bzr, not \"" + mirror.vcs() + "\".");
    }
    if (!mirror.base().isEmpty()
        && !new Source(original, "")
            .asImportPath()
            .filter(path -> ImportPaths.within(path, mirror.base()))
            .isPresent()) {
      throw new InputException(
          "The base must be the start of the original's import path, such as golang.org/x/net for"
              + " golang.org/x/net/context.");
    }
    Mirrors rest = has(original) ? without(original) : this;
    List<String> pairs =
        new ArrayList<>(
            List.of(
                "original: " + GoYaml.inline(original), "repo: " + GoYaml.inline(mirror.repo())));
    if (!mirror.base().isEmpty()) {
      pairs.add("base: " + GoYaml.inline(mirror.base()));
    }
    if (!mirror.vcs().isEmpty()) {
      pairs.add("vcs: " + mirror.vcs());
    }
    long index =
        rest.all().stream()
            .takeWhile(other -> other.original().compareToIgnoreCase(original) < 0)
            .count();
    return new Mirrors(file, YamlEdits.insert(rest.document, LIST, (int) index, pairs));
  }

  public Mirrors without(String original) {
    String address = has(original) ? original : address(original);
    Mapping item =
        items().stream()
            .filter(each -> document.string(each, "original").equals(address))
            .findFirst()
            .orElseThrow(
                () ->
                    new ChangeException(
                        "There is no mirror for "
                            + Words.withoutCredentials(address)
                            + " in "
                            + file()
                            + "."));
    return new Mirrors(file, YamlEdits.removeItem(document, LIST, item));
  }

  /** Writes the file in one step, unless it has changed since it was read. */
  public void save() {
    if (file.changedOnDisk()) {
      throw new ChangeException(
          file() + " changed on disk after being read, so nothing was written.");
    }
    try {
      FileTrees.replace(FileTrees.real(file()), file.encode(document.text()));
    } catch (IOException e) {
      throw new ChangeException("Cannot write " + file() + ": " + Failures.describe(e), e);
    }
  }

  private boolean has(String original) {
    return all().stream().anyMatch(mirror -> mirror.original().equals(original));
  }

  private static String address(String typed) {
    return new Source(typed, "").isImportPath() ? "https://" + typed : typed;
  }

  private List<Mapping> items() {
    return document.mappings(document.root(), LIST);
  }
}
