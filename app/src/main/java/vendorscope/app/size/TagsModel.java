package vendorscope.app.size;

import java.util.List;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.jobs.Loadable;
import vendorscope.internal.graph.ImportGraph;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Project;
import vendorscope.internal.size.Programs;
import vendorscope.internal.size.TagSaving;

/** The build tags that would drop dependencies from one program. */
record TagsModel(ImportGraph graph, GoPackage program, Environment environment, Jobs jobs) {
  /** The size of the program's file as it is, and with a tag. */
  record Measured(long without, long with) {}

  Loadable<List<TagSaving>> find() {
    return jobs.<List<TagSaving>>loadable()
        .load(
            "Reading the build constraints",
            progress -> TagSaving.find(graph, program, environment, progress));
  }

  Loadable<Measured> measure(TagSaving saving) {
    Project project = graph.project();
    return jobs.<Measured>loadable()
        .load(
            "Building",
            progress ->
                new Measured(
                    Programs.fileSize(project, program, environment, progress),
                    saving.measure(project, program, environment, progress)));
  }
}
