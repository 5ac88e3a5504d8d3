package vendorscope.app.window;

import java.util.Optional;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import vendorscope.app.jobs.JobSlot;
import vendorscope.app.jobs.Jobs;
import vendorscope.app.jobs.Problem;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.upstream.LoginShell;

/** The variables that the window works with. After a start from a desktop, they are the shell's. */
final class ShellModel {
  private final Environment inherited;
  private final JobSlot reading;
  private final Problem problem = new Problem();
  private final ReadOnlyObjectWrapper<Environment> environment;

  ShellModel(Environment inherited, Jobs jobs) {
    this.inherited = inherited;
    reading = jobs.slot();
    environment = new ReadOnlyObjectWrapper<>(inherited);
  }

  ReadOnlyObjectProperty<Environment> environment() {
    return environment.getReadOnlyProperty();
  }

  ReadOnlyBooleanProperty reading() {
    return reading.running();
  }

  /** Why the shell gave no variables. The window is offline for as long as there is a reason. */
  ReadOnlyObjectProperty<Optional<Throwable>> problem() {
    return problem.failure();
  }

  /** Asks the shell. Until it answers, no other program starts and the network is not used. */
  void read() {
    problem.clear();
    environment.set(LoginShell.awaiting(inherited));
    reading.start(
        "",
        progress -> LoginShell.read(inherited, LoginShell.LIMIT),
        environment::set,
        failure -> {
          environment.set(inherited.withOffline(true));
          problem.set(failure);
        });
  }

  /** Does without the shell's variables, at the user's word. */
  void doWithout() {
    problem.clear();
    environment.set(inherited);
  }
}
