package vendorscope.internal.change;

import java.io.IOException;
import java.util.List;
import java.util.TreeMap;
import vendorscope.internal.load.Adapters;
import vendorscope.internal.load.OwnImports;
import vendorscope.internal.project.Dependency;
import vendorscope.internal.project.ImportPaths;
import vendorscope.internal.project.Project;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.tool.glide.GlideAdapter;
import vendorscope.internal.tool.legacy.Locked;
import vendorscope.internal.tool.legacy.ToolFiles;
import vendorscope.internal.tool.settings.ProjectSettings;
import vendorscope.internal.upstream.Locator;
import vendorscope.internal.upstream.Upstream;
import vendorscope.internal.upstream.Upstreams;

/**
 * What one request to change an older project works with.
 *
 * @param before the files as they are on disk
 * @param edited the files as they are being edited
 */
public record LegacyWork(
    Planner.Context context,
    ToolFiles before,
    ToolFiles edited,
    OwnImports own,
    Upstreams upstreams)
    implements AutoCloseable {
  public static LegacyWork start(Planner.Context context) {
    // The lock is made for these imports, so the save insists on them.
    context
        .plan()
        .imports()
        .below(context.project().root(), context.project().vendorFolder()::equals);
    ToolFiles before = read(context.project());
    return new LegacyWork(
        context,
        before,
        read(context.project()),
        OwnImports.of(context.project(), before),
        upstreams(context, before));
  }

  /**
   * Asks for the roots that a listing's packages have only been guessed to have, so that the files
   * are read by the true ones.
   */
  public static void learnRoots(Planner.Context context) {
    ToolFiles edited = read(context.project());
    try (Upstreams upstreams = upstreams(context, edited)) {
      upstreams.prepare(
          edited.names().stream()
              .filter(
                  name ->
                      !edited.policy().hasRanges()
                          && ImportPaths.wellFormed(name)
                          && ImportPaths.hasHost(name)
                          && edited.source(name).own()
                          && context.project().roots().of(name).isEmpty())
              .toList(),
          upstreams.locator()::rootOf);
    }
  }

  /** A project without a manifest has the files of an empty one. */
  public static ToolFiles read(Project project) {
    return Adapters.filesOf(project)
        .orElseGet(
            () -> GlideAdapter.create(project.root(), project.files(), project.name(), List.of()));
  }

  public static Upstreams upstreams(Planner.Context context, ToolFiles edited) {
    return new Upstreams(
        new Locator(
            context.project().root(), context.environment(), edited.policy().allowsPlainHttp()),
        context.environment(),
        context.plan().scratch(),
        context.progress());
  }

  /** The same work, towards the files of another tool. */
  public LegacyWork towards(ToolFiles target) {
    return new LegacyWork(context, before, target, own, upstreams);
  }

  public SavePlan plan() {
    return context.plan();
  }

  public Project project() {
    return context.project();
  }

  public Upstream upstream(String name) throws IOException {
    return upstreams.of(name, edited.source(name));
  }

  /** A locked revision with the tag that the project is known to have it under. */
  public Locked withKnownTag(Locked locked) {
    return locked.tag() != null
        ? locked
        : locked.withTag(
            project()
                .dependency(locked.name())
                .filter(dependency -> locked.revision().equals(dependency.revision()))
                .map(Dependency::version)
                .orElse(null));
  }

  /** Puts the edited files into the plan. */
  public void writeFiles() {
    if (plan().tool().legacy()) {
      new TreeMap<>(edited.texts()).descendingMap().forEach(plan()::write);
    }
    plan().write(project().root().resolve(ProjectSettings.NAME), edited.settings().text());
    edited.editor().remarks().forEach(plan()::note);
  }

  @Override
  public void close() {
    upstreams.close();
  }
}
