package vendorscope.internal.tool.legacy;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.tool.settings.PinRecord;

/** Edits the one JSON file of govendor, gb or godep. */
public abstract class EntryEditor extends ToolEditor {
  private final EntryFiles files;

  protected EntryEditor(EntryFiles files) {
    super(files);
    this.files = files;
  }

  protected abstract void constrain(int entry, Constraint constraint);

  /** Moves an entry to a revision. */
  protected abstract void move(int entry, Locked locked, Provenance provenance);

  /** The values of a new entry; {@code sibling} is another of its repository, or -1. */
  protected abstract Map<String, Object> newEntry(String path, Locked locked, int sibling);

  protected abstract void restore(int entry, String stored);

  @Override
  public final void ask(Requirement requirement) {
    if (files.entries(requirement.name()).isEmpty()) {
      files.awaited.put(requirement.name(), requirement);
    }
    files.entries(requirement.name()).forEach(entry -> constrain(entry, requirement.constraint()));
  }

  @Override
  public final void lock(Locked locked, @Nullable Provenance provenance) {
    String name = locked.name();
    for (String each : locked.packages()) {
      String path = ImportPaths.join(name, each);
      List<Integer> siblings = files.entries(name);
      if (siblings.stream().noneMatch(entry -> files.covers(entry, path))) {
        Map<String, Object> values =
            newEntry(path, locked, siblings.isEmpty() ? -1 : siblings.get(0));
        int index =
            (int)
                IntStream.range(0, files.list.size())
                    .takeWhile(entry -> files.path(entry).compareTo(path) < 0)
                    .count();
        files.list.add(index, values);
        files.roots.put(files.path(index), name);
        Requirement asked = files.awaited.remove(name);
        if (asked != null) {
          constrain(index, asked.constraint());
        }
      }
    }
    removeWhere(
        name,
        entry ->
            locked.packages().stream()
                .noneMatch(each -> files.covers(entry, ImportPaths.join(name, each))));
    if (provenance != null) {
      files.entries(name).forEach(entry -> move(entry, locked, provenance));
    }
  }

  @Override
  protected void erase(String name) {
    removeWhere(name, entry -> true);
  }

  /** Each entry may have had a constraint of its own. */
  @Override
  protected final PinRecord remember(String name) {
    List<Optional<String>> written =
        files.entries(name).stream()
            .map(files::stored)
            .map(text -> text.isEmpty() ? Optional.<String>empty() : Optional.of(text))
            .toList();
    PinRecord plain =
        replacing(files.requirement(name).map(found -> found.constraint().text()).orElse(""));
    return written.stream().allMatch(plain.written().get(0)::equals)
        ? plain
        : new PinRecord("", null, null, plain.constraint(), false, written);
  }

  @Override
  protected final void erasePin(String name, @Nullable PinRecord pin) {
    List<Integer> entries = files.entries(name);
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

  private void removeWhere(String name, Predicate<Integer> unwanted) {
    files.entries(name).stream()
        .filter(unwanted)
        .sorted(Comparator.reverseOrder())
        .toList()
        .forEach(files.list::remove);
  }
}
