package vendorscope.app.project;

import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.internal.source.names.NameIndex;

/** Fills the open project's index of names in the background, and again after each reload. */
public final class NamesModel {
  private final ProjectModel opened;
  private final Messages messages;
  private final JobSlot filling;
  private @Nullable NameIndex begun;

  /** It stays through a reload, which spares the next index the files that have not changed. */
  private final ReadOnlyObjectWrapper<Optional<NameIndex>> filled =
      new ReadOnlyObjectWrapper<>(Optional.empty());

  public NamesModel(ProjectModel opened, Messages messages, Jobs jobs) {
    this.opened = opened;
    this.messages = messages;
    filling = jobs.slot();
    opened.graph().addListener((property, old, now) -> start());
  }

  /**
   * The last index that has all of the project's own code. For a moment after a reload it is the
   * one before.
   */
  public ReadOnlyObjectProperty<Optional<NameIndex>> filled() {
    return filled.getReadOnlyProperty();
  }

  /** Does nothing if it has begun for the project as it was last read. */
  public void start() {
    NameIndex index = opened.current().names();
    if (!index.equals(begun)) {
      begun = index;
      filling.start("", index::fill, done -> filled.set(Optional.of(done)), messages::fail);
    }
  }
}
