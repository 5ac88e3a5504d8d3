package vendorscope.app.manage;

import java.util.function.Consumer;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.project.Messages;
import vendorscope.app.project.ProjectModel;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.tool.glide.Mirrors;

/** Reads and saves the user's mirrors. */
public final class MirrorsModel {
  private final Environment environment;
  private final Messages messages;
  private final JobSlot job;

  public MirrorsModel(ProjectModel opened, Messages messages, Jobs jobs) {
    environment = opened.goSettings().environment();
    this.messages = messages;
    job = jobs.slot();
  }

  void read(Consumer<Mirrors> then) {
    job.start("", progress -> Mirrors.read(environment), then, messages::fail);
  }

  void save(Mirrors edited, Runnable then, Consumer<Throwable> failed) {
    job.start(
        "",
        progress -> {
          edited.save();
          return "Saved " + edited.file() + ".";
        },
        news -> {
          messages.news().set(news);
          then.run();
        },
        failed);
  }
}
