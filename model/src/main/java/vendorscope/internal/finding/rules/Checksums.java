package vendorscope.internal.finding.rules;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
import vendorscope.internal.finding.FindingKind.Trait;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.graph.Labels;
import vendorscope.internal.graph.Subject;
import vendorscope.internal.load.Modules;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.tool.modules.GoSum;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModuleVersion;

/** {@code checksum-mismatch}: go.sum disagrees with what the module cache has downloaded. */
record Checksums(RuleContext context) {
  static final FindingKind KIND =
      new FindingKind(
          "checksum-mismatch",
          "go.sum records a checksum for each module, so that everyone builds the same code. This"
              + " download has another.",
          Trait.ROOT_CAUSE);

  static final Rule RULE =
      new Rule(KIND, "checksums", context -> new Checksums(context).find(), Rule.Need.MODULES);

  private List<Finding> find() {
    Modules modules = context.moduleFiles().orElseThrow();
    return modules.vendored() ? List.of() : find(modules);
  }

  private List<Finding> find(Modules modules) {
    Set<ModuleVersion> inBuild =
        context.project().packages().values().stream()
            .filter(each -> each.origin() == Origin.EXTERNAL)
            .map(each -> each.copy().name())
            .distinct()
            .flatMap(name -> modules.selected(name).stream())
            .map(modules::supplier)
            .collect(Collectors.toSet());
    Map<String, Finding> found = new TreeMap<>();
    for (ModFile file : modules.workspace().files()) {
      TextFile sums = context.project().files().get(GoSum.beside(file));
      for (Map.Entry<ModuleVersion, String> line : new GoSum(sums.text()).hashes().entrySet()) {
        ModuleVersion entry = line.getKey();
        String hash = line.getValue();
        ModuleVersion module =
            new ModuleVersion(entry.path(), entry.version().replace("/go.mod", ""));
        if (!inBuild.contains(module)) {
          continue;
        }
        Optional<String> actual =
            entry.equals(module)
                ? modules.cache().hashOfCode(module)
                : modules.cache().hashOfGoMod(module);
        if (actual.isPresent() && !actual.get().equals(hash)) {
          List<Site> sites = List.of(Site.of(sums, entry + " " + hash));
          String evidence =
              "go.sum has "
                  + hash
                  + " for "
                  + entry
                  + ", but the download in the module cache has "
                  + actual.get()
                  + ".";
          found.putIfAbsent(
              module.path(), finding(context.project(), module.path(), sites, evidence));
        }
      }
    }
    return List.copyOf(found.values());
  }

  /** There is no fix, because rewriting the sum would vouch for code that nobody has checked. */
  static Finding finding(Project project, String module, List<Site> sites, String evidence) {
    return Finding.of(KIND, Severity.ERROR, module)
        .titled("Checksum mismatch", Labels.brief(module) + " is not the code that go.sum records")
        .in(module)
        .about(Subject.dependency(project, module).packages())
        .at(sites)
        .clues(List.of(module, "checksum mismatch"))
        .says(
            evidence + " Go refuses to build it.",
            "Do not just rewrite the sum. If the line was changed by mistake, restore it from"
                + " version control. If not, download the module again, after go clean -modcache."
                + " If it still differs, its tag was moved or its code tampered with: choose"
                + " another version.");
  }
}
