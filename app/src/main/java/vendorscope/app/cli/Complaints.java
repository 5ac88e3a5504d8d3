package vendorscope.app.cli;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import vendorscope.api.VendorscopeException;
import vendorscope.app.common.ErrorLog;
import vendorscope.internal.change.CommandWords;
import vendorscope.internal.project.ChangeException;

/** Says why a command line failed, and gives its exit status. */
record Complaints(Terminal terminal)
    implements CommandLine.IParameterExceptionHandler, CommandLine.IExecutionExceptionHandler {
  @Override
  public int handleParseException(ParameterException wrong, String[] given) {
    String hint =
        Arrays.stream(given).anyMatch(word -> word.matches("-[a-z]{3,}.*"))
            ? " Long options take two dashes."
            : "";
    terminal.say(
        "vendorscope: "
            + wrong.getMessage()
            + hint
            + "\nSee "
            + wrong.getCommandLine().getCommandSpec().qualifiedName()
            + " --help.");
    return Cli.UNREADABLE;
  }

  @Override
  public int handleExecutionException(
      Exception failure, CommandLine command, CommandLine.ParseResult parsed) {
    return report(terminal, failure);
  }

  static int report(Terminal terminal, Throwable failure) {
    if (failure instanceof CancellationException) {
      // Only a signal cancels a command, and it gives the exit status too.
      terminal.say("vendorscope: stopped.");
      return Cli.REFUSED;
    }
    if (!ErrorLog.expected(failure)) {
      terminal.say("vendorscope: " + ErrorLog.report(failure));
      return Cli.UNREADABLE;
    }
    terminal.say("vendorscope: " + CommandWords.describe(failure));
    if (failure instanceof ChangeException refusal) {
      Cli.advise(terminal, refusal);
    }
    return failure instanceof ChangeException
            || (failure instanceof VendorscopeException stopped && !stopped.badInput())
        ? Cli.REFUSED
        : Cli.UNREADABLE;
  }
}
