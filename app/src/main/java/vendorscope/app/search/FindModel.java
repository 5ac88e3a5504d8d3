package vendorscope.app.search;

import java.util.function.BiConsumer;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.jobs.Loadable;
import vendorscope.app.project.ProjectModel;
import vendorscope.internal.finding.Site;
import vendorscope.internal.project.GoPackage;
import vendorscope.internal.project.Project;
import vendorscope.internal.source.names.NameIndex;

/** Gathers the project's own files and declarations for one search. */
public record FindModel(ProjectModel opened, Jobs jobs) {
  /** They are as they are on disk. Only what has changed since the index was filled is read. */
  public Loadable<CodeSearch> code(BiConsumer<GoPackage, Site> show) {
    Project project = opened.project();
    return jobs.<CodeSearch>loadable()
        .load(
            "Reading the code", progress -> new CodeSearch(new NameIndex(project), show, progress));
  }
}
