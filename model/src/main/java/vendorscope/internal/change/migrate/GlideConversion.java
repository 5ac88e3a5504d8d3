package vendorscope.internal.change.migrate;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import vendorscope.internal.change.Change;
import vendorscope.internal.change.LegacyWork;
import vendorscope.internal.change.solve.Candidates;
import vendorscope.internal.change.vendor.VendorTree;
import vendorscope.internal.project.Advice;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Tool;
import vendorscope.internal.project.Words;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.tool.glide.GlideAdapter;
import vendorscope.internal.tool.glide.GlideManifest;
import vendorscope.internal.tool.legacy.Constraint;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.Requirement;
import vendorscope.internal.tool.legacy.Source;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.upstream.Locator;

/**
 * Writes glide's files for a project that has none: by {@code init} beside any others, or by {@code
 * migrate} in their place.
 */
public final class GlideConversion {
  private final LegacyWork work;
  private final SavePlan plan;
  private final PreviousTool old;
  private final Relocation relocation;
  private final ToolFiles glide;

  public GlideConversion(LegacyWork work) {
    this.work = work;
    plan = work.plan();
    Project project = work.project();
    if (project.files().get(project.root().resolve(GlideManifest.NAME)).exists()) {
      throw new ChangeException("The project has a glide.yaml already.");
    }
    old = new PreviousTool(work);
    relocation = new Relocation(work);
    glide =
        GlideAdapter.create(
            project.root(), project.files(), relocation.importPath(), work.before().ignored());
    plan.handOver(Tool.GLIDE);
  }

  /** Leaves the code and the other tool's files alone. */
  public void init(boolean ranges) throws IOException {
    if (work.before().ownGopath()) {
      throw new ChangeException(
          "glide cannot build gb's layout.",
          new Advice("To move the code as well", new Change.Migrate(Tool.GLIDE)));
    }
    Map<String, Locked> locked = new TreeMap<>();
    work.before().locked().stream()
        .filter(each -> !insideAnother(each))
        .forEach(each -> locked.putIfAbsent(each.name(), work.withKnownTag(each)));
    Map<String, Requirement> imported = imported();
    if (ranges) {
      work.upstreams().prepare(imported.keySet(), name -> work.upstream(name).glance());
    }
    List<String> unreached = new ArrayList<>();
    for (Requirement each : testsLast(imported)) {
      String name = each.name();
      String version = old.constraint(name).inGlide();
      if (version.isEmpty() && ranges) {
        try {
          version = range(name, Optional.ofNullable(locked.get(name)));
        } catch (ChangeException e) {
          unreached.add(name);
        }
      }
      if (locked.containsKey(name) && (version.isEmpty() || old.pin(name).isPresent())) {
        version = requireNonNull(locked.get(name)).revision();
      }
      glide.editor().ask(each.with(glide.policy().parse(version)));
      plan.outcome("Ask for " + glide.policy().parse(version) + " of " + name);
    }
    if (!unreached.isEmpty()) {
      plan.note(
          "No range is offered for "
              + Words.some(unreached)
              + ": the tags could not be looked up.");
    }
    if (!locked.isEmpty() && locked.keySet().containsAll(imported.keySet())) {
      for (Locked each : locked.values()) {
        glide.editor().lock(inGlide(each), null);
      }
      plan.outcome(
          "Lock the "
              + Words.count(locked.size(), "revision")
              + " that "
              + work.project().tool()
              + " has");
    } else {
      plan.note(
          "Nothing is locked or fetched yet.",
          new Advice(
              "To do both, after saving", new Change.Install(false), Advice.Flag.SEPARATELY));
    }
    plan.outcome("Write glide.yaml for " + relocation.importPath());
    new TreeMap<>(glide.texts()).descendingMap().forEach(plan::write);
  }

  public void migrate(boolean vendor) throws IOException {
    plan.outcome(
        "Migrate " + work.project().name() + " from " + work.project().toolName() + " to glide");
    Map<String, Locked> locked = old.revisions();
    Map<String, Requirement> asked = imported();
    for (Requirement each : work.before().requirements()) {
      boolean chosen =
          work.before().policy().derivesLock()
              || !each.source().own()
              || old.constraint(each.name()).range().isPresent();
      if (chosen && locked.containsKey(each.name())) {
        asked.putIfAbsent(
            each.name(),
            new Requirement(
                each.name(),
                Constraint.ANY,
                source(each.name()),
                each.packages(),
                each.testOnly(),
                false));
      }
    }
    for (String path : work.before().required()) {
      Optional<String> holder = ImportPaths.longestPrefix(path, locked.keySet());
      if (holder.isPresent()) {
        String name = holder.get();
        asked.putIfAbsent(
            name,
            Requirement.of(name, Constraint.ANY, Source.OWN)
                .withPackages(Set.of(ImportPaths.below(path, name))));
      }
    }
    for (Requirement each : testsLast(asked)) {
      glide.editor().ask(each.with(glide.policy().parse(old.constraint(each.name()).inGlide())));
    }
    for (Locked each : locked.values()) {
      Locked next = inGlide(each);
      if (insideAnother(each)) {
        next =
            work.upstreams()
                .of(each.name(), Source.OWN)
                .head()
                .withPackages(each.packages(), each.testOnly());
        old.moved(
            each.name(),
            "the copy in " + each.source().address(),
            next.describe(),
            "glide cannot take code out of another repository");
      }
      glide.editor().lock(next, null);
      if (old.pin(each.name()).isPresent()) {
        glide.editor().pin(next, requireNonNullElse(old.pin(each.name()).get().reason(), ""));
      }
    }
    glide.editor().solved(Set.of());
    relocation.plan();
    LegacyWork converted = work.towards(glide);
    VendorTree tree = new VendorTree(converted);
    if (Files.isDirectory(work.before().vendoring().folder())) {
      tree.install(false);
    }
    tree.plan(vendor);
    converted.writeFiles();
    old.removeOldFiles();
    MigrationBuild.inGopath(work.context(), relocation.importPath());
  }

  /** The repositories that the project's own code imports, with their packages. */
  private Map<String, Requirement> imported() {
    Set<String> known = new HashSet<>(work.before().names());
    Locator locator = work.upstreams().locator();
    work.upstreams()
        .prepare(
            work.own().all().stream()
                .filter(path -> ImportPaths.longestPrefix(path, known).isEmpty())
                .toList(),
            locator::rootOf);
    Map<String, Set<String>> packages = new TreeMap<>();
    for (String path : work.own().all()) {
      String name = ImportPaths.longestPrefix(path, known).orElseGet(() -> locator.rootOf(path));
      known.add(name);
      packages.computeIfAbsent(name, key -> new TreeSet<>()).add(ImportPaths.below(path, name));
    }
    Map<String, Requirement> all = new TreeMap<>();
    for (Map.Entry<String, Set<String>> each : packages.entrySet()) {
      String name = each.getKey();
      all.put(
          name,
          new Requirement(
              name,
              Constraint.ANY,
              source(name),
              each.getValue(),
              work.own().code().stream().noneMatch(path -> ImportPaths.within(path, name)),
              false));
    }
    return all;
  }

  /** From the tag of the locked revision if there is one, else from the newest release. */
  private String range(String name, Optional<Locked> locked) throws IOException {
    return Candidates.newestRelease(
            work.upstream(name).glance().stream()
                .filter(
                    release ->
                        locked.isEmpty() || locked.get().revision().equals(release.revision()))
                .toList())
        .map(release -> "^" + release.name().replaceFirst("^v", ""))
        .orElse("");
  }

  private Locked inGlide(Locked locked) {
    return new Locked(
        locked.name(),
        locked.revision(),
        locked.tag(),
        null,
        source(locked.name()),
        locked.packages(),
        locked.testOnly());
  }

  /** glide takes a fork only by its address. */
  private Source source(String name) {
    Source source = work.before().source(name);
    if (source.address().contains("/vendor/")) {
      return Source.OWN;
    }
    return source.isImportPath()
        ? new Source(work.upstreams().locator().locate(name, source).home(), source.vcs())
        : source;
  }

  private static List<Requirement> testsLast(Map<String, Requirement> all) {
    return all.values().stream().sorted(Comparator.comparing(Requirement::testOnly)).toList();
  }

  private static boolean insideAnother(Locked locked) {
    return locked.source().address().contains("/vendor/");
  }
}
