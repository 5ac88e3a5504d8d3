package vendorscope.internal.finding.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import vendorscope.internal.change.Change;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.finding.Severity;
import vendorscope.internal.finding.Site;
import vendorscope.internal.load.Modules;
import vendorscope.internal.machine.Toolchain;
import vendorscope.internal.project.Versions;
import vendorscope.internal.project.Words;
import vendorscope.internal.tool.modules.GoSum;
import vendorscope.internal.tool.modules.ModFile;
import vendorscope.internal.tool.modules.ModLine;
import vendorscope.internal.tool.modules.ModuleVersion;

/**
 * The part of {@code stale-lock} that is about lines which go would rewrite. It stops with "updates
 * to go.mod needed" instead, except in a workspace or with -mod=mod.
 */
record OutdatedGoMod(RuleContext context) {
  static final Rule RULE =
      new Rule(
          StaleLocks.KIND,
          "the lines that go would rewrite",
          context -> new OutdatedGoMod(context).find(),
          Rule.Need.MODULES);

  private static final Pattern FULL_VERSION =
      Pattern.compile("v\\d+\\.\\d+\\.\\d+(-[\\w.-]+)?(\\+incompatible)?");

  private List<Finding> find() {
    Modules modules = context.moduleFiles().orElseThrow();
    if (modules.workspace().work() != null
        || context.goSettings().flag("mod").orElse("").equals("mod")) {
      return List.of();
    }
    ModFile file = modules.workspace().top();
    List<Finding> found = new ArrayList<>(requirements(file));
    found.addAll(otherVersions(file));
    toolchain(file).ifPresent(found::add);
    if (!modules.vendored()) {
      goLine(modules, file).ifPresent(found::add);
      lostSums(modules, file).ifPresent(found::add);
    }
    return found;
  }

  private List<Finding> requirements(ModFile file) {
    List<Finding> found = new ArrayList<>();
    Map<String, String> highest = new HashMap<>();
    file.requires()
        .forEach(
            require ->
                highest.merge(require.module().path(), require.module().version(), Versions::max));
    for (ModFile.Require require : file.requires()) {
      ModuleVersion module = require.module();
      Site site = new Site(file.file(), require.line().number(), "");
      if (!FULL_VERSION.matcher(module.version()).matches()) {
        found.add(
            updating(module.path(), site, "requires " + module + ", which is not a full version"));
      } else if (!module.version().equals(highest.get(module.path()))) {
        found.add(
            updating(
                module.path(),
                site,
                "requires both " + module + " and " + highest.get(module.path())));
      }
    }
    return found;
  }

  private List<Finding> otherVersions(ModFile file) {
    Map<ModLine, List<String>> versions = new LinkedHashMap<>();
    file.replaces()
        .forEach(
            replace ->
                versions.put(
                    replace.line(), List.of(replace.from().version(), replace.to().version())));
    file.lines("exclude").forEach(line -> versions.put(line, List.of(line.word(1))));
    file.lines("retract")
        .forEach(
            line ->
                versions.put(
                    line,
                    line.words().stream()
                        .map(ModLine.Word::text)
                        .filter(word -> word.length() > 1)
                        .toList()));
    List<Finding> found = new ArrayList<>();
    versions.forEach(
        (line, named) -> {
          if (named.stream()
              .anyMatch(
                  version -> !version.isEmpty() && !FULL_VERSION.matcher(version).matches())) {
            String what = "has \"" + line + "\", with a version that is not a full one";
            found.add(
                draft(context.project().name(), new Site(file.file(), line.number(), ""), what)
                    .says(
                        message(what), "Write the full version, or have go mod tidy look it up."));
          }
        });
    return found;
  }

  private Optional<Finding> toolchain(ModFile file) {
    String name = file.toolchain();
    String release = name.replaceFirst("^go([^-]*).*", "$1");
    boolean needless =
        name.equals("default")
            || name.equals("go" + file.go())
            || (name.startsWith("go1")
                && (!Versions.goRelease(release) || Versions.compareGo(release, "1.21") < 0));
    return needless
        ? Optional.of(
            updating(
                context.project().name(),
                NewerGo.site(file, "toolchain"),
                "has the line \"toolchain " + name + "\", which go would drop"))
        : Optional.empty();
  }

  /** A go line that the running Go does not support has a finding of its own. */
  private Optional<Finding> goLine(Modules modules, ModFile file) {
    Function<ModuleVersion, String> needs =
        module -> modules.goLines().getOrDefault(module.path(), "");
    Optional<Toolchain> running =
        context.goSettings().toolchains().running(file.go(), file.toolchain());
    return RefusedModuleFiles.consulted(context).stream()
        .filter(module -> Versions.raisesGo(needs.apply(module), file.go()))
        .filter(module -> running.stream().allMatch(go -> go.supports(needs.apply(module))))
        .max(Comparator.comparing(needs, Versions::compareGo))
        .map(
            module ->
                updating(
                    context.project().name(),
                    NewerGo.site(file, "go"),
                    "is for Go "
                        + file.go()
                        + ", but "
                        + module
                        + " needs Go "
                        + needs.apply(module)));
  }

  /**
   * Before Go 1.17, go reads every go.mod of the graph. A module that has a package in the build is
   * reported as missing.
   */
  private Optional<Finding> lostSums(Modules modules, ModFile file) {
    if (modules.lazy()) {
      return Optional.empty();
    }
    List<ModuleVersion> lost =
        context.selection().consulted().stream()
            .filter(module -> !modules.goModSummed(module))
            .toList();
    Set<String> inBuild =
        context.nonStandard().stream().map(each -> each.copy().name()).collect(Collectors.toSet());
    if (lost.isEmpty()
        || lost.stream()
            .anyMatch(
                module ->
                    inBuild.contains(module.path())
                        && modules.selected(module.path()).equals(Optional.of(module)))) {
      return Optional.empty();
    }
    String what =
        "go.sum has no line for the go.mod of "
            + Words.some(lost.stream().map(ModuleVersion::toString).sorted().toList());
    return Optional.of(
        Finding.of(StaleLocks.KIND, Severity.ERROR, context.project().name())
            .titled("Checksum missing", what)
            .at(List.of(new Site(GoSum.beside(file), 1, "")))
            .clues(List.of("missing go.sum entry"))
            .fix(true, "Restore the lines", new Change.Relock())
            .advisesFixOf(
                "",
                what + ", so Go stops with \"missing go.sum entry\".",
                "To restore that without changing any version"));
  }

  private Finding updating(String subject, Site site, String what) {
    return draft(subject, site, what)
        .fix(true, "Update go.mod", new Change.Relock())
        .advisesFixOf("", message(what), "To let go update it");
  }

  private Finding.Draft draft(String subject, Site site, String what) {
    return Finding.of(StaleLocks.KIND, Severity.ERROR, subject)
        .titled("go.mod is out of date", "It " + what)
        .in(context.project().dependency(subject).isPresent() ? subject : "")
        .at(List.of(site))
        .clues(List.of("updates to go.mod needed"));
  }

  private static String message(String what) {
    return "go.mod " + what + ", so Go stops with \"updates to go.mod needed\".";
  }
}
