package vendorscope.internal.tool.legacy;

import static java.util.Objects.requireNonNullElse;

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
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.FileSet;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.KnownRoots;
import vendorscope.internal.text.json.EntryList;
import vendorscope.internal.tool.pins.PinRecord;

/** What govendor, gb and godep share: one JSON file, with an entry for each vendored folder. */
public abstract class EntryLedger extends ToolFiles {
  private final EntryList list;
  private final KnownRoots known;
  private final Map<String, String> roots = new HashMap<>();
  private final Map<String, Requirement> awaited = new TreeMap<>();

  protected EntryLedger(Path root, FileSet files, KnownRoots known, EntryList list) {
    super(root, files);
    this.known = known;
    this.list = list;
  }

  /** The import path of an entry. */
  protected abstract String path(int entry);

  protected abstract String revision(int entry);

  protected abstract Constraint constraint(int entry);

  protected abstract void constrain(int entry, Constraint constraint);

  protected abstract Source source(int entry);

  /** The tag that an entry records, or "". */
  protected abstract String tag(int entry);

  /** Whether an entry brings its subfolders. */
  protected abstract boolean tree(int entry);

  /** Moves an entry to a revision. */
  protected abstract void move(int entry, Locked locked, Provenance provenance);

  /** The values of a new entry; {@code sibling} is another of its repository, or -1. */
  protected abstract Map<String, Object> newEntry(String path, Locked locked, int sibling);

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
    byRoot()
        .forEach(
            (name, entries) ->
                entries.stream()
                    .filter(entry -> !revision(entry).isEmpty())
                    .collect(
                        Collectors.groupingBy(
                            entry -> List.of(revision(entry), source(entry)),
                            LinkedHashMap::new,
                            Collectors.toList()))
                    .values()
                    .stream()
                    .sorted(Comparator.comparingInt(group -> -group.size()))
                    .forEach(
                        group ->
                            all.add(
                                Locked.of(
                                    name,
                                    revision(group.get(0)),
                                    tag(group.get(0)),
                                    "",
                                    source(group.get(0)),
                                    packages(name, group)))));
    return all;
  }

  @Override
  public final Set<String> singlePackages(String name) {
    return entries(name).stream()
        .filter(entry -> !tree(entry))
        .map(this::path)
        .collect(Collectors.toSet());
  }

  @Override
  public final void ask(Requirement requirement) {
    if (entries(requirement.name()).isEmpty()) {
      awaited.put(requirement.name(), requirement);
    }
    entries(requirement.name()).forEach(entry -> constrain(entry, requirement.constraint()));
  }

  @Override
  public final void lock(Locked locked, @Nullable Provenance provenance) {
    String name = locked.name();
    for (String each : locked.packages()) {
      String path = ImportPaths.join(name, each);
      List<Integer> siblings = entries(name);
      if (siblings.stream().noneMatch(entry -> covers(entry, path))) {
        Map<String, Object> values =
            newEntry(path, locked, siblings.isEmpty() ? -1 : siblings.get(0));
        int index =
            (int)
                IntStream.range(0, list.size())
                    .takeWhile(entry -> path(entry).compareTo(path) < 0)
                    .count();
        list.add(index, values);
        roots.put(path(index), name);
        Requirement asked = awaited.remove(name);
        if (asked != null) {
          constrain(index, asked.constraint());
        }
      }
    }
    removeWhere(
        name,
        entry ->
            locked.packages().stream()
                .noneMatch(each -> covers(entry, ImportPaths.join(name, each))));
    if (provenance != null) {
      entries(name).forEach(entry -> move(entry, locked, provenance));
    }
  }

  @Override
  protected void erase(String name) {
    removeWhere(name, entry -> true);
  }

  @Override
  public Map<Path, String> texts() {
    return Map.of(list.file(), list.text());
  }

  @Override
  protected boolean holds(String name, PinRecord pin) {
    return entries(name).stream().anyMatch(entry -> revision(entry).equals(pin.revision()));
  }

  /** Each entry may have had a constraint of its own. */
  @Override
  protected final PinRecord remember(String name) {
    List<Optional<String>> written =
        entries(name).stream()
            .map(entry -> Optional.of(stored(entry)).filter(text -> !text.isEmpty()))
            .toList();
    PinRecord plain =
        replacing(requirement(name).map(found -> found.constraint().text()).orElse(""));
    return written.stream().allMatch(plain.written().get(0)::equals)
        ? plain
        : new PinRecord("", null, null, plain.constraint(), false, written);
  }

  @Override
  protected final void erasePin(String name, @Nullable PinRecord pin) {
    List<Integer> entries = entries(name);
    for (int i = 0; i < entries.size(); i++) {
      if (pin == null) {
        constrain(entries.get(i), Constraint.ANY);
      } else {
        restore(
            entries.get(i),
            pin.written().size() == entries.size()
                ? pin.written().get(i).orElse("")
                : requireNonNullElse(pin.constraint(), ""));
      }
    }
  }

  /** The value that a pin overwrites in an entry, or "". */
  protected abstract String stored(int entry);

  protected abstract void restore(int entry, String stored);

  protected final KnownRoots known() {
    return known;
  }

  protected final EntryList list() {
    return list;
  }

  /** The positions of a repository's entries. */
  protected final List<Integer> entries(String name) {
    return IntStream.range(0, list.size())
        .filter(entry -> rootOf(entry).equals(name))
        .boxed()
        .toList();
  }

  /** Those entries of a repository that a locked revision stands for. */
  protected final List<Integer> entries(Locked locked) {
    return entries(locked.name()).stream()
        .filter(
            entry ->
                locked.packages().stream()
                    .anyMatch(each -> covers(entry, ImportPaths.join(locked.name(), each))))
        .toList();
  }

  /** Worked out once, so that moving revisions does not regroup the entries. */
  protected final String rootOf(int entry) {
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

  private boolean covers(int entry, String path) {
    return tree(entry) ? ImportPaths.within(path, path(entry)) : path.equals(path(entry));
  }

  private void removeWhere(String name, Predicate<Integer> unwanted) {
    entries(name).stream()
        .filter(unwanted)
        .sorted(Comparator.reverseOrder())
        .toList()
        .forEach(list::remove);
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
