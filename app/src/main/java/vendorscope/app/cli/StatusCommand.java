package vendorscope.app.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import vendorscope.internal.graph.Duplicates;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Versions;
import vendorscope.internal.text.JsonText;

@Command(
    name = "status",
    sortOptions = false,
    description = "Prints a row for each dependency.",
    footer = {"", "Example:", "  vendorscope -C ~/src/app status --json"})
final class StatusCommand extends Subcommand {
  @Option(names = "--json", description = "Print a JSON array.")
  private boolean json;

  @Override
  public Integer call() {
    Project project = cli().project(usual -> usual);
    cli().warnAbout(project);
    if (json) {
      out().print(JsonText.of(project.dependencies().stream().map(StatusCommand::object).toList()));
    } else if (project.dependencies().isEmpty()) {
      cli().terminal().say(project.name() + " has no dependencies.");
    } else {
      table(project);
    }
    return Cli.DONE;
  }

  private static Map<String, @Nullable Object> object(Dependency dependency) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    object.put("name", dependency.name());
    object.put("constraint", dependency.constraint());
    object.put("version", dependency.version());
    object.put("revision", dependency.revision());
    object.put("direct", dependency.direct());
    object.put("pinned", dependency.pinned());
    object.put("reason", dependency.pin() == null ? null : dependency.pin().reason());
    return object;
  }

  private void table(Project project) {
    Duplicates duplicates = new Duplicates(project);
    Table table = new Table("DEPENDENCY", "ASKS", "IN USE", "NOTES");
    for (Dependency dependency : project.dependencies()) {
      String asks = requireNonNullElse(dependency.constraint(), "-");
      table.add(
          dependency.name(),
          Versions.commit(asks) ? Versions.shorten(asks) : asks,
          requireNonNullElse(dependency.shortVersion(), "-"),
          notes(dependency, duplicates));
    }
    out().print(table);
  }

  private static String notes(Dependency dependency, Duplicates duplicates) {
    List<String> notes = new ArrayList<>();
    if (!dependency.direct()) {
      notes.add("indirect");
    }
    duplicates.all().stream()
        .filter(
            duplicate ->
                duplicate.copies().stream().anyMatch(copy -> copy.name().equals(dependency.name())))
        .forEach(duplicate -> notes.add(duplicate.count()));
    if (dependency.source() != null) {
      notes.add("from " + dependency.source());
    }
    if (dependency.pin() != null) {
      notes.add(
          dependency.pin().reason() == null ? "pinned" : "pinned: " + dependency.pin().reason());
    }
    return String.join(", ", notes);
  }
}
