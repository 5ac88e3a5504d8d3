package vendorscope.internal.change.modules;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import vendorscope.internal.tool.modules.ModuleVersion;
import vendorscope.internal.tool.modules.Workspace;

/**
 * Has go fill the module cache. Go prints nothing meanwhile, so the modules are counted as they
 * arrive there.
 */
record Downloads(Workbench bench) {
  private static final long PAUSE_MILLISECONDS = 200;

  /** Runs {@code go mod download} in every open build. */
  void fetchAll() throws IOException {

    List<Workspace> builds = bench.builds().stream().map(Build::files).toList();
    bench.progress().report("Finding the modules to download");
    Set<ModuleVersion> lacking = new HashSet<>();
    for (Workspace build : builds) {
      lacking.addAll(wanted(build));
    }
    lacking.removeIf(this::arrived);
    Runnable count = () -> report(lacking);
    ScheduledExecutorService counter =
        Executors.newSingleThreadScheduledExecutor(Downloads::daemon);
    Future<?> counting =
        counter.scheduleWithFixedDelay(count, 0, PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS);
    try {
      for (Workspace build : builds) {
        bench.go().in(bench.disk(), build, List.of("mod", "download"));
      }
    } finally {
      counting.cancel(false);
      counter.shutdown();
    }
    count.run();
  }

  /**
   * What go downloads: of a lone module from Go 1.17 on what it lists, and otherwise the whole
   * module graph.
   */
  private List<ModuleVersion> wanted(Workspace files) throws IOException {
    boolean listedOnly = files.work() == null && files.goAtLeast("1.17");
    List<ModuleVersion> wanted = new ArrayList<>();
    for (Map.Entry<String, String> each :
        bench.go().buildList(bench.disk(), files).selected().entrySet()) {
      ModuleVersion supplier = files.replaced(new ModuleVersion(each.getKey(), each.getValue()));
      if (supplier.versioned() && (!listedOnly || files.top().require(each.getKey()).isPresent())) {
        wanted.add(supplier);
      }
    }
    return wanted;
  }

  private boolean arrived(ModuleVersion module) {
    return bench.cache().code(module).isPresent();
  }

  private void report(Set<ModuleVersion> awaited) {
    if (!awaited.isEmpty()) {
      bench
          .progress()
          .report(
              "Downloading modules: "
                  + awaited.stream().filter(this::arrived).count()
                  + " of "
                  + awaited.size());
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "download-count");
    thread.setDaemon(true);
    return thread;
  }
}
