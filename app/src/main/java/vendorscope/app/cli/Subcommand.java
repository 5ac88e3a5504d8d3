package vendorscope.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParentCommand;

/** A command, with access to the options that precede it. */
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand private @Nullable Cli parent;

  final Cli cli() {
    return requireNonNull(parent);
  }

  final PrintWriter out() {
    return cli().terminal().out();
  }
}
