package vendorscope.internal.change.build;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.load.Location;
import vendorscope.internal.load.ProjectLoader;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.PathText;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Tool;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.ScratchCopy;
import vendorscope.internal.save.TextEdit;
import vendorscope.internal.tool.modules.ModFile;

/**
 * A project as it was read from a scratch copy.
 *
 * @param environment the settings under which the copy is read as the real one would be
 */
public record StagedProject(
    Project project, Environment environment, BuildSite site, Project real) {

  /** The project as it would be after a save. */
  public static Project after(SavePlan plan, Environment environment, Progress progress)
      throws IOException {
    Project project = plan.project();
    if (plan.empty()) {
      return project;
    }
    Optional<Project> reread =
        moduleFiles(plan).flatMap(texts -> project.rereading().with(texts, progress.quiet()));
    return reread.isPresent()
        ? inStateOf(project, reread.get(), reread.get().packages())
        : staged(plan, environment, ScratchCopy.Mode.READING, progress.quiet()).atHome();
  }

  private static Project inStateOf(Project real, Project read, Map<String, GoPackage> packages) {
    return real.with(packages, read.usage(), read.dependencies()).withModules(read.modules());
  }

  /** The new text of each file, if a plan changes no code and adds or deletes no module. */
  private static Optional<Map<Path, String>> moduleFiles(SavePlan plan) {
    Map<Path, String> texts = new HashMap<>();
    for (TextEdit edit : plan.texts()) {
      Path file = edit.before().path();
      boolean placesModules = file.endsWith(ModFile.GO_MOD) || file.endsWith(ModFile.GO_WORK);
      if (file.toString().endsWith(".go")
          || (placesModules && (!edit.before().exists() || edit.after().isEmpty()))) {
        return Optional.empty();
      }
      texts.put(file, edit.after());
    }
    return plan.vendorEdits().isEmpty() ? Optional.of(texts) : Optional.empty();
  }

  /**
   * The same in a full copy, which lasts as long as the plan and can be walked like the real one.
   */
  public static StagedProject copied(SavePlan plan, Environment environment, Progress progress)
      throws IOException {
    return staged(plan, environment, ScratchCopy.Mode.RUNNING, progress);
  }

  /** Where a file of the copy would lie in the real project, or in a module beside it. */
  public Path home(Path path) {
    return site.home(real, path);
  }

  private static StagedProject staged(
      SavePlan plan, Environment environment, ScratchCopy.Mode mode, Progress progress)
      throws IOException {
    Project project = plan.project();
    GoSettings settings = new GoSettings(environment.forProject(project.root()));
    BuildSite site = BuildSite.of(plan, project.name(), settings);
    site.fill(plan, settings, mode, progress);
    return read(site, project, plan.tool(), project.halfRead(), settings, progress);
  }

  /**
   * Reads a filled site for the same build as a project; if {@code tolerant}, even with module
   * files that do not parse.
   */
  public static StagedProject read(
      BuildSite site,
      Project real,
      Tool tool,
      boolean tolerant,
      GoSettings settings,
      Progress progress) {
    Map<String, String> variables =
        new HashMap<>(
            Map.of(
                "GOMODCACHE",
                settings.moduleCache().toString(),
                "GOWORK",
                workSetting(site, real, settings)));
    settings
        .flag("modfile")
        .flatMap(name -> PathText.resolve(real.root(), name))
        .filter(file -> file.startsWith(real.root()) && !real.wholeRepository())
        .ifPresent(
            file ->
                variables.put(
                    "GOFLAGS",
                    settings.get("GOFLAGS").orElse("")
                        + " '-modfile="
                        + site.place(real, file)
                        + "'"));
    if (!site.gopath().isEmpty()) {
      variables.put(
          "GOPATH",
          Stream.concat(site.gopath().stream().limit(1), settings.gopath().stream())
              .map(Path::toString)
              .collect(Collectors.joining(File.pathSeparator)));
    }
    Environment environment = settings.environment().with(variables);
    ProjectLoader loader =
        new ProjectLoader(environment, new Location(site.copy(), tool), tolerant);
    Project staged =
        real.wholeRepository()
            ? loader.loadParts(
                real.parts().stream().map(part -> site.place(real, part.root())).toList(),
                real.target(),
                progress)
            : loader.load(real.target(), progress);
    return new StagedProject(staged, environment, site, real);
  }

  /** The project, with its files named as they would be in the real one. */
  public Project atHome() {
    Function<@Nullable Path, Optional<Path>> home =
        path -> Optional.ofNullable(path).map(this::home);
    Map<String, GoPackage> packages = new LinkedHashMap<>();
    for (GoPackage each : project.packages().values()) {
      Copy copy = each.copy();
      packages.put(
          each.id(),
          each.placed(
              home.apply(each.dir()).orElse(null),
              new Copy(
                  copy.name(),
                  copy.origin(),
                  home.apply(copy.dir()).orElse(null),
                  copy.place(),
                  copy.managed(),
                  copy.version())));
    }
    return inStateOf(real, project, packages);
  }

  /** GOWORK for the copy. */
  private static String workSetting(BuildSite site, Project real, GoSettings settings) {
    String setting = settings.get("GOWORK").orElse("auto");
    if (setting.equals("auto")) {
      return real.wholeRepository() || Files.exists(site.copy().resolve(ModFile.GO_WORK))
          ? "auto"
          : "off";
    }
    return PathText.parse(setting)
        .filter(Path::isAbsolute)
        .map(file -> site.place(real, file))
        .filter(Files::isRegularFile)
        .map(Path::toString)
        .orElse("off");
  }
}
