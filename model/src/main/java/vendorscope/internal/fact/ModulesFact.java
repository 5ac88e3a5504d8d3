package vendorscope.internal.fact;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vendorscope.internal.graph.Tone;
import vendorscope.internal.project.MainModules;
import vendorscope.internal.project.Project;
import vendorscope.internal.text.JsonText;

/** Which of the project's modules has which version, if it has several. */
final class ModulesFact implements Fact<ModulesFact.InModules> {
  private static final int NAMED = 3;

  record InModules(Project project, String dependency) {
    boolean differ() {
      return project.modules().skewed(dependency);
    }

    String text(String separator, int named) {
      return String.join(
          separator,
          project
              .modules()
              .whoHas(
                  dependency,
                  project,
                  folders ->
                      folders.size() > named
                          ? folders.size() + " modules"
                          : String.join(", ", folders)));
    }
  }

  @Override
  public String name() {
    return "modules";
  }

  @Override
  public Set<Place> places() {
    return Set.of(
        Place.STATUS_NOTE,
        Place.STATUS_JSON,
        Place.TABLE_BADGE,
        Place.TABLE_DETAIL_COLUMN,
        Place.INSPECTOR_ROW,
        Place.REPORT_NOTE);
  }

  @Override
  public Optional<InModules> load(FactSource source, String name) {
    MainModules modules = source.project().modules();
    return modules.several() && !modules.usesOf(name).isEmpty()
        ? Optional.of(new InModules(source.project(), name))
        : Optional.empty();
  }

  @Override
  public String heading(Place place) {
    return "Versions by module";
  }

  @Override
  public Cell show(InModules value, Place place) {
    if (!value.differ()) {
      return place == Place.INSPECTOR_ROW
          ? Cell.of(value.text("", NAMED)).withLabel("Required")
          : Cell.EMPTY;
    }
    return switch (place) {
      case TABLE_BADGE -> Cell.of("differs").withLabel("versions differ").withTone(Tone.GROUP);
      case INSPECTOR_ROW ->
          Cell.of(value.text("\n", 2 * NAMED)).withLabel("Versions by module").withTone(Tone.GROUP);
      default -> Cell.of(value.text("; ", NAMED));
    };
  }

  @Override
  public Map<String, Object> json(InModules value, Place place) {
    Project project = value.project();
    return JsonText.object(
        "modules",
        project.modules().usesOf(value.dependency()).stream()
            .map(
                use ->
                    JsonText.object(
                        "dir",
                        project.display(use.dir()),
                        "constraint",
                        use.asks(),
                        "version",
                        use.gets()))
            .toList());
  }
}
