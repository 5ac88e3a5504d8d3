package vendorscope.internal.open;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import vendorscope.api.Plan;
import vendorscope.internal.change.CommandWords;
import vendorscope.internal.proposal.PreparedPlan;
import vendorscope.internal.save.VendorEdit;

/** A prepared plan, as the API offers it. */
record ApiPlan(PreparedPlan prepared) implements Plan {
  @Override
  public List<String> outcomes() {
    return prepared.plan().outcomes();
  }

  @Override
  public List<String> notes() {
    return Stream.concat(
            prepared.plan().failures().stream().map(CommandWords::describe),
            prepared.plan().notes().stream().map(CommandWords::describe))
        .toList();
  }

  @Override
  public List<String> losses() {
    return prepared.plan().questions().stream().map(CommandWords::describe).toList();
  }

  @Override
  public List<Path> files() {
    return Stream.concat(
            prepared.plan().texts().stream().map(edit -> edit.before().path()),
            prepared.plan().vendorEdits().stream()
                .flatMap(edit -> edit.files().stream())
                .map(VendorEdit.FileChange::target))
        .toList();
  }

  @Override
  public String diff() {
    return prepared.diff();
  }

  @Override
  public void save(boolean acceptLosses) {
    ApiCalls.call(
        () -> {
          prepared.save(acceptLosses);
          return prepared;
        });
  }

  @Override
  public void close() {
    prepared.close();
  }
}
