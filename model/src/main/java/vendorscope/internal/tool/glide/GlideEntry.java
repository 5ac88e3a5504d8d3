package vendorscope.internal.tool.glide;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import vendorscope.internal.text.yaml.GoYaml;
import vendorscope.internal.text.yaml.YamlDocument;
import vendorscope.internal.text.yaml.YamlNode.Mapping;

/**
 * One repository in glide.yaml or glide.lock. Absent values are "".
 *
 * @param list the key of the list that holds it
 * @param nodes the items that were merged into it
 */
public record GlideEntry(
    String name,
    String version,
    String repo,
    String vcs,
    List<String> subpackages,
    List<String> arch,
    List<String> os,
    String list,
    List<Mapping> nodes) {

  private static final Map<String, String> VCS =
      Map.of(
          "git",
          "git",
          "hg",
          "hg",
          "bzr",
          "bzr",
          "svn",
          "svn",
          "mercurial",
          "hg",
          "bazaar",
          "bzr",
          "subversion",
          "svn");

  /** Reads an item whose name and version have been read already. */
  static GlideEntry read(
      YamlDocument document,
      Mapping item,
      String list,
      String name,
      String version,
      List<String> subpackages) {
    return new GlideEntry(
        name,
        version,
        document.string(item, "repo"),
        VCS.getOrDefault(document.string(item, "vcs"), ""),
        subpackages,
        document.strings(item, "arch"),
        document.strings(item, "os"),
        list,
        List.of(item));
  }

  /**
   * The lines of a new item. The fork goes along, or glide would look for the revision elsewhere.
   */
  List<String> pairs(String nameKey) {
    List<String> pairs = new ArrayList<>();
    List<String> keys = List.of(nameKey, "version", "repo", "vcs");
    List<String> values = List.of(name, version, repo, vcs);
    IntStream.range(0, keys.size())
        .filter(i -> !values.get(i).isEmpty())
        .forEach(i -> pairs.add(keys.get(i) + ": " + GoYaml.inline(values.get(i))));
    BiConsumer<String, List<String>> addList =
        (key, items) -> {
          if (!items.isEmpty()) {
            pairs.add(key + ":");
            items.forEach(item -> pairs.add("- " + GoYaml.inline(item)));
          }
        };
    addList.accept("subpackages", subpackages);
    addList.accept("arch", arch);
    addList.accept("os", os);
    return pairs;
  }

  /** What must be equal for glide to merge two items of one name. */
  List<Object> essentials() {
    return List.of(version, repo, vcs, arch, os);
  }

  GlideEntry mergedWith(GlideEntry later) {
    List<String> all = new ArrayList<>(subpackages);
    later.subpackages.stream()
        .distinct()
        .filter(sub -> !subpackages.contains(sub))
        .forEach(all::add);
    all.sort((a, b) -> Arrays.compareUnsigned(a.getBytes(UTF_8), b.getBytes(UTF_8)));
    return new GlideEntry(
        name,
        version,
        repo,
        vcs,
        all,
        arch,
        os,
        list,
        Stream.concat(nodes.stream(), later.nodes.stream()).toList());
  }
}
