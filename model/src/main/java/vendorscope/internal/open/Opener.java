package vendorscope.internal.open;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.api.GoProject;
import vendorscope.api.Vendorscope;
import vendorscope.internal.load.Location;
import vendorscope.internal.load.ProjectFinder;
import vendorscope.internal.load.ProjectLoader;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.Tool;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.Saver;

/** The one way from a folder to a project. */
public record Opener(Environment environment) implements Vendorscope {
  @Override
  public Vendorscope withVariables(Map<String, String> variables) {
    return new Opener(environment.with(variables));
  }

  @Override
  public Vendorscope offline() {
    return new Opener(environment.withOffline(true));
  }

  @Override
  public List<Path> find(Path folder) {
    return ApiCalls.call(() -> locate(folder, null).stream().map(Location::root).toList());
  }

  @Override
  public GoProject open(Path folder) {
    return ApiCalls.call(
        () -> {
          List<Location> found = locate(folder, null);
          if (isChoice(folder, found)) {
            throw new InputException(
                folder
                    + " is not itself a project. Open one of "
                    + Words.some(
                        found.stream()
                            .filter(this::opensByItsFolder)
                            .map(each -> each.root().toString())
                            .toList())
                    + ".");
          }
          return open(found.get(0), usual -> usual, Progress.NONE);
        });
  }

  /**
   * The project meant, or several to choose from, once any interrupted save has been undone.
   *
   * @param tool the tool to insist on, if any
   */
  public List<Location> locate(Path folder, @Nullable Tool tool) {
    new Saver(environment).recover(folder);
    return new ProjectFinder(environment).find(folder, tool);
  }

  /**
   * Every module of the repository that holds a folder, once any interrupted save has been undone.
   */
  public Location locateAllModules(Path folder) {
    new Saver(environment).recover(folder);
    Location all = new ProjectFinder(environment).allModules(folder);
    new Saver(environment).recover(all.root());
    return all;
  }

  /**
   * The projects in a folder, after the choice of all its repository's modules if there are
   * several.
   */
  public List<Location> choices(Path folder, List<Location> found) {
    return Stream.concat(
            new ProjectFinder(environment).allModulesIfSeveral(folder).stream(), found.stream())
        .toList();
  }

  /**
   * Whether a project's folder leads to it with no tool named, and not to a choice or to another
   * project.
   */
  public boolean opensByItsFolder(Location location) {
    List<Location> found = new ProjectFinder(environment).find(location.root(), null);
    return !isChoice(location.root(), found) && found.get(0).tool().equals(location.tool());
  }

  /** Whether the user has to choose: the folder holds several projects, or none at its root. */
  public static boolean isChoice(Path folder, List<Location> found) {
    Path dir = folder.toAbsolutePath().normalize();
    return found.size() > 1
        || (found.get(0).root().startsWith(dir) && !found.get(0).root().equals(dir));
  }

  /**
   * The other ways to read a project's folder: as another tool, or as one of the projects inside.
   */
  public List<Location> alternatives(Location location) {
    return new ProjectFinder(environment).alternatives(location);
  }

  /** Reads the whole project, for a variation of the usual build. */
  public OpenProject open(Location location, UnaryOperator<Target> build, Progress progress) {
    return read(new ProjectLoader(environment, location), build, progress);
  }

  /**
   * The same, even if module files do not parse. The project is then {@link Project#halfRead}, and
   * is good only for checking and repairing.
   */
  public OpenProject openToRepair(
      Location location, UnaryOperator<Target> build, Progress progress) {
    return read(new ProjectLoader(environment, location, true), build, progress);
  }

  private OpenProject read(ProjectLoader loader, UnaryOperator<Target> build, Progress progress) {
    return new OpenProject(
        this, loader, loader.load(build.apply(loader.defaultTarget()), progress));
  }

  /**
   * The same; but if the manifest cannot be read at all, the code is read without it and a notice
   * says why.
   */
  public OpenProject openWhatCanBeRead(
      Location location, UnaryOperator<Target> build, Progress progress) {
    Path root = location.root();
    if (!Files.isDirectory(root)) {
      throw new InputException(
          root + " is no longer there. If it was moved, open it at its new place.");
    }
    try {
      return openToRepair(location, build, progress);
    } catch (InputException e) {
      Project plain = open(new Location(root, Tool.GOPATH), build, progress).model();
      return new OpenProject(
          this,
          new ProjectLoader(environment, location),
          plain.withNotice(
              String.valueOf(e.getMessage())
                      .replace(root + File.separator, "")
                      .replaceFirst("\\.?$", ".")
                  + " Until you fix that and reload, it is drawn without its manifest."));
    }
  }

  /**
   * Reads only what some patterns match, as {@code go list} run in {@code base} would.
   *
   * @param testFiles whether the imports and errors of test files are wanted
   */
  public OpenProject openPart(
      Location location,
      UnaryOperator<Target> build,
      Path base,
      List<String> patterns,
      boolean testFiles) {
    ProjectLoader loader = new ProjectLoader(environment, location);
    return new OpenProject(
        this,
        loader,
        loader.load(build.apply(loader.defaultTarget()), base, patterns, testFiles, Progress.NONE));
  }
}
