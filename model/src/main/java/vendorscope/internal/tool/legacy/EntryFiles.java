package vendorscope.internal.tool.legacy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.text.json.EntryList;
import vendorscope.internal.tool.settings.PinRecord;

/** What govendor, gb and godep share: one JSON file, with an entry for each vendored folder. */
public abstract class EntryFiles extends ToolFiles {
  final EntryList list;
  private final KnownRoots known;
  final Map<String, String> roots = new HashMap<>();
  final Map<String, Requirement> awaited = new TreeMap<>();

  protected EntryFiles(Path root, FileSet files, KnownRoots known, EntryList list) {
    super(root, files);
    this.known = known;
    this.list = list;
  }

  /** The import path of an entry. */
  protected abstract String path(int entry);

  protected abstract String revision(int entry);

  protected abstract Constraint constraint(int entry);

  protected abstract Source source(int entry);

  /** The tag that an entry records, or "". */
  protected abstract String tag(int entry);

  /** Whether an entry brings its subfolders. */
  protected abstract boolean tree(int entry);

  /** The repository of an entry, where the entry itself tells. */
  protected Optional<String> statedRoot(int entry) {
    return Optional.empty();
  }

  @Override
  public List<Requirement> requirements() {
    Map<String, Requirement> all = new TreeMap<>(awaited);
    byRoot()
        .forEach(
            (name, entries) ->
                all.put(
                    name,
                    Requirement.of(name, constraint(entries.get(0)), source(entries.get(0)))
                        .withPackages(packages(name, entries))));
    return List.copyOf(all.values());
  }

  /** The revision that most of a repository's packages have comes first. */
  @Override
  public final List<Locked> locked() {
    List<Locked> all = new ArrayList<>();
    byRoot().forEach((name, entries) -> all.addAll(partsOf(name, entries)));
    return all;
  }

  /** One for each revision and source among a repository's entries, the commonest first. */
  private List<Locked> partsOf(String name, List<Integer> entries) {
    Map<List<Object>, List<Integer>> alike = new LinkedHashMap<>();
    for (int entry : entries) {
      if (!revision(entry).isEmpty()) {
        alike
            .computeIfAbsent(List.of(revision(entry), source(entry)), key -> new ArrayList<>())
            .add(entry);
      }
    }
    List<List<Integer>> groups = new ArrayList<>(alike.values());
    groups.sort(Comparator.comparingInt(group -> -group.size()));
    List<Locked> parts = new ArrayList<>();
    for (List<Integer> group : groups) {
      int first = group.get(0);
      parts.add(
          Locked.of(name, revision(first), tag(first), "", source(first), packages(name, group)));
    }
    return parts;
  }

  @Override
  public final Set<String> singlePackages(String name) {
    return entries(name).stream()
        .filter(entry -> !tree(entry))
        .map(this::path)
        .collect(Collectors.toSet());
  }

  @Override
  public Map<Path, String> texts() {
    return Map.of(list.file(), list.text());
  }

  @Override
  protected boolean holds(String name, PinRecord pin) {
    return entries(name).stream().anyMatch(entry -> revision(entry).equals(pin.revision()));
  }

  /** The value that a pin overwrites in an entry, or "". */
  protected abstract String stored(int entry);

  public final KnownRoots known() {
    return known;
  }

  public final EntryList list() {
    return list;
  }

  /** The positions of a repository's entries. */
  public final List<Integer> entries(String name) {
    return IntStream.range(0, list.size())
        .filter(entry -> rootOf(entry).equals(name))
        .boxed()
        .toList();
  }

  /** Those entries of a repository that a locked revision stands for. */
  public final List<Integer> entries(Locked locked) {
    return entries(locked.name()).stream()
        .filter(
            entry ->
                locked.packages().stream()
                    .anyMatch(each -> covers(entry, ImportPaths.join(locked.name(), each))))
        .toList();
  }

  /** Worked out once, so that moving revisions does not regroup the entries. */
  public final String rootOf(int entry) {
    if (!roots.containsKey(path(entry))) {
      Map<String, String> revisions = new HashMap<>();
      IntStream.range(0, list.size()).forEach(each -> revisions.put(path(each), revision(each)));
      Map<String, String> guessed = PackageRoots.of(revisions, known);
      IntStream.range(0, list.size())
          .forEach(
              each ->
                  roots.putIfAbsent(
                      path(each), statedRoot(each).orElse(guessed.getOrDefault(path(each), ""))));
    }
    return roots.getOrDefault(path(entry), "");
  }

  boolean covers(int entry, String path) {
    return tree(entry) ? ImportPaths.within(path, path(entry)) : path.equals(path(entry));
  }

  private Map<String, List<Integer>> byRoot() {
    return IntStream.range(0, list.size())
        .boxed()
        .collect(Collectors.groupingBy(this::rootOf, TreeMap::new, Collectors.toList()));
  }

  private List<String> packages(String name, List<Integer> entries) {
    return entries.stream().map(entry -> ImportPaths.below(path(entry), name)).toList();
  }
}
