package vendorscope.internal.tool.modules;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.Versions;
import vendorscope.internal.text.Lines;

/** vendor/modules.txt. */
public final class VendorList {
  public static final String PATH = "vendor/modules.txt";

  /** A module line and what follows it. A wildcard replacement's {@code module} has no version. */
  public record Entry(
      ModuleVersion module,
      @Nullable ModuleVersion replacement,
      boolean explicit,
      List<String> packages) {}

  private static final Pattern MODULE =
      Pattern.compile("#\\s+(\\S+)(?:\\s+(v\\S+))?(?:\\s+=>\\s+(\\S+)(?:\\s+(v\\S+))?)?\\s*");

  private final String text;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, Entry> byPackage = new HashMap<>();

  private final Map<String, String> goLines = new TreeMap<>();

  public VendorList(String text) {
    this.text = text;
    List<String> lines = text.lines().toList();
    for (int start = 0, end = 1; end <= lines.size(); end++) {
      if (end == lines.size() || lines.get(end).startsWith("# ")) {
        add(lines.subList(start, end));
        start = end;
      }
    }
  }

  private void add(List<String> section) {
    Matcher head = MODULE.matcher(section.get(0));
    if (!head.matches() || (head.group(2) == null && head.group(3) == null)) {
      return;
    }
    boolean explicit = false;
    List<String> packages = new ArrayList<>();
    for (String line : section) {
      String bare = line.strip();
      if (line.startsWith("## ")) {
        for (String mark : line.substring(3).strip().split("\\s*;\\s*", -1)) {
          explicit |= mark.equals("explicit");
          if (mark.startsWith("go ")) {
            goLines.put(head.group(1), mark.substring("go ".length()));
          }
        }
      } else if (!bare.isEmpty() && !bare.startsWith("#") && bare.indexOf(' ') < 0) {
        packages.add(bare);
      }
    }
    Entry entry =
        new Entry(
            module(head, 1),
            head.group(3) == null ? null : module(head, 3),
            explicit,
            List.copyOf(packages));
    entries.add(entry);
    packages.forEach(path -> byPackage.put(path, entry));
  }

  private static ModuleVersion module(Matcher head, int group) {
    return new ModuleVersion(head.group(group), requireNonNullElse(head.group(group + 1), ""));
  }

  public String text() {
    return text;
  }

  /** By module, the go line that it records. */
  public Map<String, String> goLines() {
    return Collections.unmodifiableMap(goLines);
  }

  public boolean forWorkspace() {
    return text.lines().findFirst().orElse("").matches("## (.*;\\s*)?workspace(;.*)?");
  }

  public List<Entry> entries() {
    return Collections.unmodifiableList(entries);
  }

  public Optional<Entry> providerOf(String packagePath) {
    return Optional.ofNullable(byPackage.get(packagePath));
  }

  /**
   * The version of each module. In a workspace several may be listed, and the highest is in use.
   */
  public Map<String, String> versions() {
    Map<String, String> versions = new TreeMap<>();
    entries.stream()
        .map(Entry::module)
        .filter(ModuleVersion::versioned)
        .forEach(module -> versions.merge(module.path(), module.version(), Versions::max));
    return versions;
  }

  /**
   * The list as {@code go mod vendor} would write it after a pin is added to a module or taken from
   * it, provided that no code changes.
   */
  public VendorList withReplacementsOf(String path, Workspace workspace) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    lines.removeIf(line -> line.startsWith("# " + path + " => "));
    lines.replaceAll(
        line -> {
          Matcher head = MODULE.matcher(line);
          return head.matches() && head.group(1).equals(path) && head.group(2) != null
              ? line(module(head, 1), workspace)
              : line;
        });
    // The trailing lines follow the order of the replace directives.
    List<ModuleVersion> order =
        workspace.files().stream()
            .flatMap(file -> file.replaces().stream())
            .map(ModFile.Replace::from)
            .distinct()
            .toList();
    ModuleVersion wildcard = new ModuleVersion(path, "");
    if (order.contains(wildcard) && workspace.goAtLeast("1.14")) {
      List<ModuleVersion> later = order.subList(order.indexOf(wildcard) + 1, order.size());
      int at = lines.size();
      while (at > 0 && namesOneOf(lines.get(at - 1), later)) {
        at--;
      }
      lines.add(at, line(wildcard, workspace));
    }
    return new VendorList(
        Lines.like(text, String.join("\n", lines) + (text.endsWith("\n") ? "\n" : "")));
  }

  private static boolean namesOneOf(String line, List<ModuleVersion> modules) {
    return modules.stream().anyMatch(module -> line.startsWith("# " + module + " => "));
  }

  private static String line(ModuleVersion module, Workspace workspace) {
    return "# "
        + module
        + workspace
            .replacement(module)
            .map(found -> " => " + workspace.canonical(found))
            .orElse("");
  }

  /** The list with each replacement folder named as it is from the real workspace. */
  public VendorList withFoldersOf(Workspace workspace) {
    Matcher folders =
        Pattern.compile("(?m)^# (\\S+)(?: (v\\S+))? => (?:[./\\\\]|[A-Za-z]:).*$").matcher(text);
    return new VendorList(
        folders.replaceAll(
            match ->
                Matcher.quoteReplacement(
                    line(
                        new ModuleVersion(match.group(1), requireNonNullElse(match.group(2), "")),
                        workspace))));
  }

  /** What makes the go command stop with "inconsistent vendoring". */
  public List<VendorMismatch> mismatches(Workspace workspace) {
    Map<ModuleVersion, Entry> listed = new HashMap<>();
    entries.forEach(entry -> listed.putIfAbsent(entry.module(), entry));
    Map<String, String> versions = versions();
    boolean strict = workspace.goAtLeast("1.14");
    Set<ModuleVersion> required = new LinkedHashSet<>();
    workspace
        .members()
        .forEach(member -> member.requires().forEach(require -> required.add(require.module())));
    Set<VendorMismatch> found = new LinkedHashSet<>();
    for (ModuleVersion module : required) {
      Entry entry = listed.get(module);
      if (strict
          ? entry == null || !entry.explicit()
          : !versions.getOrDefault(module.path(), module.version()).equals(module.version())) {
        found.add(new VendorMismatch(VendorMismatch.Kind.NOT_VENDORED, module));
      }
    }
    for (Entry entry : entries) {
      if (entry.explicit() && !entry.packages().isEmpty() && !required.contains(entry.module())) {
        found.add(new VendorMismatch(VendorMismatch.Kind.NOT_REQUIRED, entry.module()));
      }
    }
    Set<ModuleVersion> replaced =
        new LinkedHashSet<>(
            entries.stream()
                .filter(entry -> entry.replacement() != null)
                .map(Entry::module)
                .toList());
    if (strict) {
      workspace
          .files()
          .forEach(file -> file.replaces().forEach(replace -> replaced.add(replace.from())));
    }
    for (ModuleVersion module : replaced) {
      if (!workspace
          .replacement(module)
          .map(workspace::canonical)
          .equals(Optional.ofNullable(listed.get(module)).map(Entry::replacement))) {
        found.add(new VendorMismatch(VendorMismatch.Kind.OTHER_REPLACEMENT, module));
      }
    }
    return List.copyOf(found);
  }
}
