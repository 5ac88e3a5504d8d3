package vendorscope.internal.finding.rules;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.FindingKind;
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
  List<Finding> find() {
    return context
        .moduleFiles()
        .filter(modules -> !modules.vendored())
        .map(this::find)
        .orElse(List.of());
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
      new GoSum(sums.text())
          .hashes()
          .forEach(
              (entry, hash) -> {
                ModuleVersion module =
                    new ModuleVersion(entry.path(), entry.version().replace("/go.mod", ""));
                if (inBuild.contains(module)) {
                  (entry.equals(module)
                          ? modules.cache().hashOfCode(module)
                          : modules.cache().hashOfGoMod(module))
                      .filter(actual -> !actual.equals(hash))
                      .ifPresent(
                          actual ->
                              found.putIfAbsent(
                                  module.path(),
                                  finding(
                                      context.project(),
                                      module.path(),
                                      List.of(Site.of(sums, entry + " " + hash)),
                                      "go.sum has "
                                          + hash
                                          + " for "
                                          + entry
                                          + ", but the download in the module cache has "
                                          + actual
                                          + ".")));
                }
              });
    }
    return List.copyOf(found.values());
  }

  /** There is no fix, because rewriting the sum would vouch for code that nobody has checked. */
  static Finding finding(Project project, String module, List<Site> sites, String evidence) {
    return Finding.of(FindingKind.CHECKSUM_MISMATCH, Severity.ERROR, module)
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
