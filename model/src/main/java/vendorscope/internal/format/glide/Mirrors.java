package vendorscope.internal.format.glide;

import java.nio.file.Path;
import java.util.Optional;
import vendorscope.internal.format.yaml.YamlDocument;
import vendorscope.internal.format.yaml.YamlNode.Mapping;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.TextFile;

/** glide's mirrors.yaml, which sends requests for one address to another. */
public final class Mirrors {
  /** Where to go instead; {@code vcs} may be "". */
  public record Mirror(String repo, String vcs) {}

  private Mirrors() {}

  /** The mirror whose {@code original} is exactly this address. */
  public static Optional<Mirror> find(Environment environment, String address) {
    Path file = environment.folder("GLIDE_HOME", ".glide").resolve("mirrors.yaml");
    YamlDocument document = new YamlDocument(file, TextFile.read(file).text());
    for (Mapping item : document.mappings(document.root(), "repos")) {
      if (document.string(item, "original").equals(address)) {
        return Optional.of(new Mirror(document.string(item, "repo"), document.string(item, "vcs")));
      }
    }
    return Optional.empty();
  }
}
