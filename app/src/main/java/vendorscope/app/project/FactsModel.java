package vendorscope.app.project;

import java.util.HashMap;
import java.util.Map;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.internal.fact.Column;
import vendorscope.internal.fact.Fact;
import vendorscope.internal.fact.FactSheet;
import vendorscope.internal.fact.FactSource;
import vendorscope.internal.graph.ImportGraph;

/** The facts that take a job to load, for the table, the lenses and the inspector. */
public final class FactsModel {
  private final ProjectModel opened;
  private final Messages messages;
  private final Jobs jobs;
  private final ReadOnlyObjectWrapper<FactSheet> loaded =
      new ReadOnlyObjectWrapper<>(FactSheet.EMPTY);
  private final Map<Fact<?>, JobSlot> requested = new HashMap<>();
  private final Map<Fact<?>, Runnable> suppliers = new HashMap<>();

  public FactsModel(ProjectModel opened, Messages messages, Jobs jobs) {
    this.opened = opened;
    this.messages = messages;
    this.jobs = jobs;
    opened.graph().addListener((property, old, now) -> refresh());
  }

  public ReadOnlyObjectProperty<FactSheet> loaded() {
    return loaded.getReadOnlyProperty();
  }

  /** Loads a fact, unless it has been asked for already. */
  public void request(Fact<?> fact) {
    Runnable supplier = suppliers.get(fact);
    if (supplier != null) {
      supplier.run();
    } else if (!requested.containsKey(fact)) {
      JobSlot job = jobs.slot();
      requested.put(fact, job);
      load(fact, job);
    }
  }

  /**
   * Leaves a fact to another model, which looks it up for its own purposes too and {@link #put}s
   * what it finds.
   */
  public void delegate(Fact<?> fact, Runnable supplier) {
    suppliers.put(fact, supplier);
  }

  public void put(Column<?> column) {
    loaded.set(loaded.get().with(column));
  }

  public void remove(Fact<?> fact) {
    if (loaded.get().column(fact).isPresent()) {
      loaded.set(loaded.get().without(fact));
    }
  }

  /** After a reload files are read again, but no look-up or build starts unasked. */
  private void refresh() {
    Map.copyOf(requested)
        .forEach(
            (fact, job) -> {
              if (fact.cost() == Fact.Cost.ON_REQUEST) {
                job.cancel();
                requested.remove(fact);
                remove(fact);
              } else {
                load(fact, job);
              }
            });
  }

  private void load(Fact<?> fact, JobSlot job) {
    ImportGraph graph = opened.graph().get();
    job.<Column<?>>start(
        "",
        progress -> {
          FactSource source = new FactSource(graph, opened.environment(), progress);
          return Column.load(fact, source, source.libraryNames());
        },
        this::put,
        failure -> {
          requested.remove(fact);
          messages.fail(failure);
        });
  }
}
