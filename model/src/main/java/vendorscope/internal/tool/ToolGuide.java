package vendorscope.internal.tool;

import java.nio.file.Files;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import vendorscope.internal.project.Project;

/**
 * A dependency tool as its own users know it. In the recipes DEP stands for a dependency and
 * VERSION for its version.
 *
 * @param manifest "" if the project has none
 * @param lock "" if the project has none; the manifest, where that holds the commits
 */
public record ToolGuide(
    String title, String manifest, String lock, Recipe add, Recipe update, Recipe pin) {
  /** What to do by hand, if anything, and then what to run. */
  public record Recipe(String first, String command) {
    public Recipe with(String dependency, String version) {
      UnaryOperator<String> fill =
          text -> text.replace("VERSION", version).replace("DEP", dependency);
      return new Recipe(fill.apply(first), fill.apply(command));
    }
  }

  public static ToolGuide of(Project project) {
    ToolGuide usual = usual(project);
    UnaryOperator<String> present =
        name ->
            Stream.of(name.split("\\|"))
                .filter(file -> Files.isRegularFile(project.root().resolve(file)))
                .findFirst()
                .orElse("");
    return new ToolGuide(
        usual.title,
        present.apply(usual.manifest),
        present.apply(usual.lock),
        usual.add,
        usual.update,
        usual.pin);
  }

  private static ToolGuide usual(Project project) {
    return switch (project.tool()) {
      case "modules" -> modules(project);
      case "glide" ->
          new ToolGuide(
              "glide",
              "glide.yaml",
              "glide.lock",
              run("glide get IMPORT/PATH"),
              new Recipe(
                  "glide moves every dependency at once, as far as glide.yaml allows:",
                  "glide update"),
              new Recipe(
                  "In glide.yaml, give DEP the line \"version: VERSION\", then:", "glide update"));
      case "dep" ->
          new ToolGuide(
              "dep",
              "Gopkg.toml",
              "Gopkg.lock",
              run("dep ensure -add IMPORT/PATH"),
              run("dep ensure -update DEP"),
              new Recipe(
                  "In Gopkg.toml, give DEP an [[override]] with revision = \"VERSION\", then:",
                  "dep ensure"));
      case "govendor" ->
          new ToolGuide(
              "govendor",
              "vendor/vendor.json",
              "vendor/vendor.json",
              run("govendor fetch IMPORT/PATH"),
              run("govendor fetch DEP/..."),
              run("govendor fetch DEP/...@VERSION"));
      case "godep" ->
          new ToolGuide(
              "godep",
              "Godeps/Godeps.json",
              "Godeps/Godeps.json",
              new Recipe("Import it, then:", "go get IMPORT/PATH && godep save ./..."),
              run("go get -u DEP/... && godep update DEP/..."),
              new Recipe(
                  "godep has no pins. Check out VERSION in GOPATH, then:", "godep update DEP/..."));
      case "gb" -> gb(project.vendorFolder().endsWith("src") ? "gb vendor" : "gvt");
      case "gom" ->
          new ToolGuide(
              "gom",
              "Gomfile",
              "Gomfile.lock",
              new Recipe("Add the line gom 'IMPORT/PATH' to Gomfile, then:", "gom install"),
              new Recipe(
                  "Take the :commit of DEP out of Gomfile and Gomfile.lock, then:", "gom install"),
              new Recipe("In Gomfile, give DEP :commit => 'VERSION', then:", "gom install"));
      case "gpm" ->
          new ToolGuide(
              "GPM",
              "Godeps",
              "Godeps",
              new Recipe(
                  "Add a line with its import path and version to Godeps, then:", "gpm install"),
              new Recipe("Change the version beside DEP in Godeps, then:", "gpm install"),
              new Recipe("Write VERSION beside DEP in Godeps, then:", "gpm install"));
      default -> new ToolGuide("", "", "", run(""), run(""), run(""));
    };
  }

  private static ToolGuide modules(Project project) {
    String vendor =
        Files.isDirectory(project.vendorFolder())
            ? Files.exists(project.root().resolve("go.work"))
                ? " && go work vendor"
                : " && go mod vendor"
            : "";
    return new ToolGuide(
        "Go modules",
        "go.mod|go.work",
        "",
        new Recipe("Import it, then:", "go mod tidy" + vendor),
        run("go get DEP@latest" + vendor),
        run("go mod edit -replace DEP=DEP@VERSION && go mod tidy" + vendor));
  }

  private static ToolGuide gb(String program) {
    return new ToolGuide(
        program.split(" ", -1)[0],
        "vendor/manifest",
        "vendor/manifest",
        run(program + " fetch IMPORT/PATH"),
        run(program + " update DEP"),
        run(program + " delete DEP && " + program + " fetch -revision VERSION DEP"));
  }

  private static Recipe run(String command) {
    return new Recipe("", command);
  }
}
