package vendorscope.internal.tool.modules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import vendorscope.internal.machine.Toolchain;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Versions;

/**
 * The godebug lines that a release of Go does not know. Its own source has the list of settings.
 */
record GodebugFaults(ModFile file, Toolchain go) {
  private static final Pattern SETTING =
      Pattern.compile("(?m)^\\s*\\{Name: \"(\\w+)\", (Removed: (\\d+))?");

  List<FileFault> find() {
    // By name, the release that removed it; "" while it is there.
    Map<String, String> settings = new HashMap<>();
    SETTING
        .matcher(TextFile.read(go.root().resolve("src/internal/godebugs/table.go")).text())
        .results()
        .forEach(
            found ->
                settings.put(found.group(1), found.group(3) == null ? "" : "1." + found.group(3)));
    List<FileFault> faults = new ArrayList<>();
    for (ModLine line : file.lines("godebug")) {
      String[] parts = line.word(0).split("=", 2);
      if (parts.length < 2) {
        continue;
      }
      String removed = settings.get(parts[0]);
      if (parts[0].equals("default")) {
        ofDefault(line, parts[1]).ifPresent(faults::add);
      } else if (removed == null && !settings.isEmpty()) {
        faults.add(
            FileFault.of(
                file,
                line,
                "Go " + go.version() + " has no godebug setting " + parts[0] + ".",
                "Correct its name, or drop the line."));
      } else if (removed != null && !removed.isEmpty()) {
        faults.add(
            FileFault.of(
                    file,
                    line,
                    "The godebug setting " + parts[0] + " was removed in Go " + removed + ".",
                    "")
                .curedWithout(file, line));
      }
    }
    return faults;
  }

  private Optional<FileFault> ofDefault(ModLine line, String value) {
    String release = value.replaceFirst("^go", "");
    if (!value.startsWith("go") || !Versions.goRelease(release)) {
      return Optional.of(
          FileFault.of(
              file,
              line,
              "\"" + line + "\" names no version of Go.",
              "Write one such as default=go1.21."));
    }
    return go.supports(release)
        ? Optional.empty()
        : Optional.of(
            FileFault.of(
                file,
                line,
                "\"" + line + "\" is newer than Go " + go.version() + ".",
                "Lower it, or use a newer Go."));
  }
}
