package vendorscope.internal.finding.rules;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.change.build.CgoOff;
import vendorscope.internal.change.build.CompileError;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.machine.GoSettings;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.GoModule;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Origin;
import vendorscope.internal.project.TextFile;
import vendorscope.internal.project.Versions;
import vendorscope.internal.source.GoFiles;
import vendorscope.internal.source.syntax.Imports;
import vendorscope.internal.tool.modules.ModuleCache;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Placeholders;
import vendorscope.internal.tool.modules.Workspace;

/** Finds the cause of one culprit's errors. It names a cause only on evidence. */
record BuildCauses(RuleContext context, String subject, List<CompileError> errors) {
  /** From this go line on, vendor/modules.txt records the go line of each module. */
  private static final String RECORDING_GO = "1.17";

  BuildCause find() {
    Optional<BuildCause> cgo =
        CgoOff.in(settings(), context.project().target()).flatMap(this::withoutCgo);
    if (cgo.isPresent()) {
      return cgo.get();
    }
    if (!context.modules()
        || errors.stream().allMatch(error -> selfContained(error) && own(error))) {
      return new BuildCause.InTheCode();
    }
    for (CompileError error : errors) {
      Optional<ModuleVersion> gone = BuildFault.absentVersion(context.project(), error);
      if (gone.isPresent()) {
        return new BuildCause.Gone(gone.get());
      }
    }
    List<String> bundling =
        context.project().dependencies().stream()
            .map(Dependency::name)
            .filter(
                name ->
                    errors.stream()
                        .anyMatch(
                            error ->
                                error.definedTwice() && (error.names(name) || liesIn(error, name))))
            .toList();
    if (bundling.size() > 1) {
      return new BuildCause.SameCSymbol(bundling);
    }
    Optional<GoModule> dependency =
        units().stream()
            .filter(each -> each.origin().foreign())
            .map(GoPackage::module)
            .filter(Objects::nonNull)
            .findFirst();
    Optional<String> language =
        errors.stream().flatMap(error -> error.neededLanguage().stream()).max(Versions::compareGo);
    if (language.isPresent() && errors.stream().allMatch(this::own)) {
      return new BuildCause.GoLine(language.get(), false);
    }
    if (language.isPresent() && vendorsWithoutGoLines()) {
      return new BuildCause.GoLine(RECORDING_GO, true);
    }
    if (dependency.isPresent()
        && language.isEmpty()
        && errors.stream().noneMatch(error -> error.unit().isEmpty())) {
      return inDependency(dependency.get());
    }
    return unknown(named());
  }

  private Optional<BuildCause> withoutCgo(CgoOff off) {
    for (CompileError error : errors) {
      GoPackage unit = BuildFault.unitOf(context.project(), error).orElse(null);
      String name = error.undefinedName().orElse(null);
      if (unit == null || name == null) {
        continue;
      }
      for (GoPackage each :
          Stream.concat(Stream.of(unit), qualified(unit, error).stream()).toList()) {
        Path dir = each.dir();
        if (dir != null
            && !each.standard()
            && off.leavesOut(dir)
            && leftOutFileHas(each, dir, name)) {
          return Optional.of(
              new BuildCause.WithoutCgo(
                  each,
                  context.graph().importersOf(each).stream().map(GoPackage::path).toList(),
                  off));
        }
      }
    }
    return Optional.empty();
  }

  private static boolean leftOutFileHas(GoPackage built, Path dir, String name) {
    return GoFiles.code(dir).stream()
        .filter(file -> !built.files().contains(file))
        .anyMatch(
            file ->
                Pattern.compile("\\b" + name + "\\b").matcher(TextFile.read(file).text()).find());
  }

  private BuildCause inDependency(GoModule module) {
    GoModule supplier = requireNonNullElse(module.replace(), module);
    ModuleVersion user =
        new ModuleVersion(supplier.path(), requireNonNullElse(supplier.version(), ""));
    ModuleCache cache = new ModuleCache(settings().moduleCache());
    Set<String> named = named();
    if (module.replace() != null
        && !user.versioned()
        && named.isEmpty()
        && (imported().isEmpty() || errors.stream().allMatch(this::selfContained))) {
      return new BuildCause.InItsFolder(supplier.path());
    }
    if (!user.versioned() || !Files.exists(cache.goMod(user))) {
      return unknown(named);
    }
    Map<String, String> asked = new HashMap<>();
    cache.requires(user).forEach(line -> asked.put(line.path(), line.version()));
    ModuleVersion culprit = new ModuleVersion(subject, user.version());
    if (errors.stream()
        .allMatch(error -> selfContained(error) || (error.ofLinker() && named.isEmpty()))) {
      return new BuildCause.TooOld(culprit);
    }
    for (String name : named) {
      Optional<Dependency> used =
          context.project().dependency(name).filter(each -> each.source() == null);
      Optional<ModuleVersion> theirs = cache.replacementIn(user, name);
      if (used.isPresent()
          && theirs.isPresent()
          && !theirs.get().equals(new ModuleVersion(name, String.valueOf(used.get().version())))) {
        return new BuildCause.TheirReplace(culprit, name, theirs.get());
      }
    }
    List<BuildCause.Mismatch> mismatches =
        named.stream().flatMap(name -> mismatch(name, asked).stream()).toList();
    if (!mismatches.isEmpty()) {
      return new BuildCause.OtherVersions(culprit, mismatches);
    }
    // An error need not name the package whose type it is about.
    Set<String> unlike = imported();
    unlike.removeIf(name -> asked.containsKey(name) && mismatch(name, asked).isEmpty());
    if (named.isEmpty()
        && unlike.isEmpty()
        && errors.stream().noneMatch(error -> error.line() == 0)) {
      return new BuildCause.TooOld(culprit);
    }
    named.addAll(unlike);
    return unknown(named);
  }

  private Optional<BuildCause.Mismatch> mismatch(String name, Map<String, String> asked) {
    String wanted = asked.get(name);
    return context
        .project()
        .dependency(name)
        .filter(each -> each.source() == null)
        .map(Dependency::version)
        .filter(used -> wanted != null && !used.equals(wanted) && !Placeholders.is(wanted))
        .map(used -> new BuildCause.Mismatch(name, requireNonNull(wanted), used));
  }

  private BuildCause unknown(Set<String> named) {
    Set<String> suspects = new LinkedHashSet<>();
    context.project().dependency(subject).ifPresent(culprit -> suspects.add(subject));
    suspects.addAll(named);
    suspects.addAll(modulesOf(units()));
    return new BuildCause.Unknown(List.copyOf(suspects));
  }

  /** The other modules whose packages the errors name, or stand on the lines of the errors. */
  private Set<String> named() {
    Set<String> modules = new LinkedHashSet<>();
    for (CompileError error : errors) {
      List<GoPackage> packages = new ArrayList<>();
      Optional<GoPackage> unit = BuildFault.unitOf(context.project(), error);
      if (unit.isPresent() && error.line() > 0) {
        packages.addAll(qualified(unit.get(), error));
      }
      context.nonStandard().stream().filter(each -> error.names(each.id())).forEach(packages::add);
      modules.addAll(modulesOf(packages));
    }
    return modules;
  }

  /**
   * The compiler calls a package by the name that the file gives it, or by its own if the file does
   * not import it.
   */
  private List<GoPackage> qualified(GoPackage unit, CompileError error) {
    Imports imports = importsAt(error);
    Set<GoPackage> below = context.graph().below(List.of(unit), ImportGraph.UNLIMITED, false);
    List<GoPackage> packages = new ArrayList<>();
    for (String qualifier : error.qualifiers()) {
      Optional<GoPackage> imported = context.code().resolve(unit, imports, qualifier);
      imported.ifPresent(packages::add);
      if (imported.isEmpty() && error.namesTypeOf(qualifier)) {
        below.stream().filter(each -> each.name().equals(qualifier)).forEach(packages::add);
      }
    }
    return packages;
  }

  /** The other modules that the failing packages import from. */
  private Set<String> imported() {
    return modulesOf(
        units().stream().flatMap(unit -> context.graph().importsOf(unit).stream()).toList());
  }

  private Set<String> modulesOf(List<GoPackage> packages) {
    return packages.stream()
        .filter(each -> each.origin().foreign())
        .map(each -> each.copy().name())
        .filter(name -> !name.equals(subject))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private List<GoPackage> units() {
    return errors.stream()
        .flatMap(error -> BuildFault.unitOf(context.project(), error).stream())
        .distinct()
        .toList();
  }

  /** With a dot import, a bare name may be another package's. */
  private boolean selfContained(CompileError error) {
    return error.selfContained() && !importsAt(error).aliases().containsValue(".");
  }

  private Imports importsAt(CompileError error) {
    return context.code().treeOnDemand(error.file()).map(Imports::of).orElse(new Imports(Map.of()));
  }

  private boolean liesIn(CompileError error, String module) {
    return context.nonStandard().stream()
        .anyMatch(
            each ->
                each.copy().name().equals(module)
                    && Objects.equals(each.dir(), error.file().getParent()));
  }

  private boolean own(CompileError error) {
    return BuildFault.unitOf(context.project(), error)
        .filter(unit -> unit.origin() == Origin.LOCAL)
        .isPresent();
  }

  private boolean vendorsWithoutGoLines() {
    return units().stream().anyMatch(each -> each.origin() == Origin.VENDOR)
        && Workspace.allOf(context.project(), settings()).stream()
            .anyMatch(build -> !build.goAtLeast(RECORDING_GO));
  }

  private GoSettings settings() {
    return new GoSettings(context.environment());
  }
}
