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
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.load.Location;
import vendorscope.internal.load.ProjectLoader;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.Copy;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Tool;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.tool.modules.ModFile;

/** Reads a project from a scratch copy, and names its files as if they lay in the real one. */
public final class StagedProject {
  private StagedProject() {}

  /** The project as it would be after a save. */
  public static Project after(SavePlan plan, Environment environment, Progress progress)
      throws IOException {
    Project project = plan.project();
    if (plan.empty()) {
      return project;
    }
    GoSettings settings = new GoSettings(environment.forProject(project.root()));
    BuildSite site =
        BuildSite.in(plan.scratch().newFolder(), project, plan.tool(), project.name(), settings);
    site.fill(plan, settings, true, progress);
    return read(site, project, plan.tool(), settings, progress);
  }

  /** Reads a filled site for the same build as a project. */
  public static Project read(
      BuildSite site, Project real, Tool tool, GoSettings settings, Progress progress) {
    Map<String, String> variables =
        new HashMap<>(
            Map.of(
                "GOMODCACHE",
                settings.moduleCache().toString(),
                "GOWORK",
                workSetting(site, real, settings)));
    settings
        .flag("modfile")
        .map(real.root()::resolve)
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
    ProjectLoader loader =
        new ProjectLoader(settings.environment().with(variables), new Location(site.copy(), tool));
    Project staged =
        real.wholeRepository()
            ? loader.loadParts(
                real.parts().stream().map(part -> site.place(real, part.root())).toList(),
                real.target(),
                progress)
            : loader.load(real.target(), progress);
    UnaryOperator<Path> moved =
        path -> real.root().resolve(site.copy().relativize(path)).normalize();
    Function<@Nullable Path, Optional<Path>> home =
        path ->
            Optional.ofNullable(path)
                .map(each -> each.startsWith(site.copy()) ? moved.apply(each) : each);
    Map<String, GoPackage> packages = new LinkedHashMap<>();
    for (GoPackage each : staged.packages().values()) {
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
    return real.with(packages, staged.usage(), staged.dependencies()).withModules(staged.modules());
  }

  /** GOWORK for the copy. */
  private static String workSetting(BuildSite site, Project real, GoSettings settings) {
    String setting = settings.get("GOWORK").orElse("auto");
    if (setting.equals("auto")) {
      return real.wholeRepository() || Files.exists(site.copy().resolve(ModFile.GO_WORK))
          ? "auto"
          : "off";
    }
    return setting.equals("off") || !Files.isRegularFile(site.place(real, Path.of(setting)))
        ? "off"
        : site.place(real, Path.of(setting)).toString();
  }
}
