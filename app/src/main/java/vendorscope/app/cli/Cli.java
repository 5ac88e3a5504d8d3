package vendorscope.app.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import vendorscope.app.common.OpenRequest;
import vendorscope.internal.load.Location;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.machine.FileTrees;
import vendorscope.internal.open.OpenProject;
import vendorscope.internal.open.Opener;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.InputException;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Project;
import vendorscope.internal.project.Target;
import vendorscope.internal.project.Tool;

/** The options before the command, and the exit status after it. */
@Command(
    name = "vendorscope",
    sortOptions = false,
    customSynopsis = {"vendorscope [DIR]", "   or: vendorscope [-C DIR] COMMAND"},
    description =
        "Explores and pins the dependencies of a Go project. With no command, opens the window.",
    footer = {
      "",
      "Exit status: 0 done; 1 a finding of severity error, a breaking impact or a change that"
          + " cannot be made; 2 wrong usage or unreadable input."
    })
public final class Cli implements Callable<Integer> {
  static final int DONE = 0;
  static final int REFUSED = 1;
  static final int UNREADABLE = 2;

  private static final List<Class<? extends Subcommand>> COMMANDS =
      CommandGroup.ALL.stream().flatMap(group -> group.commands().stream()).toList();

  private Environment environment;
  private final Terminal terminal;
  private final ToIntFunction<OpenRequest> window;

  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description = "The project to open, or any folder in it.")
  private @Nullable Path folder;

  @Option(
      names = "-C",
      paramLabel = "DIR",
      scope = ScopeType.INHERIT,
      description = "Run as if started in DIR.")
  private @Nullable Path directory;

  @Option(
      names = "--tool",
      paramLabel = "TOOL",
      scope = ScopeType.INHERIT,
      description =
          "Read the project as modules, glide, dep, govendor, godep, gb, gom, gpm or gopath.")
  private @Nullable String tool;

  @Option(names = "--offline", scope = ScopeType.INHERIT, description = "Never use the network.")
  private boolean offline;

  @Option(
      names = "--all-modules",
      scope = ScopeType.INHERIT,
      description = "Use every module of the repository, with or without a go.work.")
  private boolean allModules;

  @Option(
      names = "--download-go",
      scope = ScopeType.INHERIT,
      description = "Let go download a newer Go if one is needed.")
  private boolean downloadGo;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  Cli(Environment environment, Terminal terminal, ToIntFunction<OpenRequest> window) {
    this.environment = environment;
    this.terminal = terminal;
    this.window = window;
  }

  /**
   * Runs one command line and returns its exit status.
   *
   * @param window opens the window and returns once it has closed
   */
  public static int run(
      Environment environment,
      Terminal terminal,
      ToIntFunction<OpenRequest> window,
      String... arguments) {
    Cli cli = new Cli(environment, terminal, window);
    int status;
    try {
      // Describing the options to picocli would hold the window up for a fifth of a second.
      status =
          arguments.length == 0 || (arguments.length == 1 && cli.takeAsFolder(arguments[0]))
              ? cli.call()
              : commandLine(cli, arguments).execute(arguments);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
      status = Complaints.report(terminal, e);
    }
    terminal.out().flush();
    terminal.err().flush();
    return status;
  }

  /** Java archives none of picocli's classes that a lambda or a method reference names. */
  static CommandLine commandLine(Cli cli, String... arguments) {
    Terminal terminal = cli.terminal;
    CommandLine line = new CommandLine(cli);
    for (Class<? extends Subcommand> command : commandsFor(arguments)) {
      line.addSubcommand(command);
    }
    line.getHelpSectionMap()
        .put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST_HEADING, null);
    line.getHelpSectionMap()
        .put(
            CommandLine.Model.UsageMessageSpec.SECTION_KEY_COMMAND_LIST,
            new CommandGroup.Listing());
    line.setOut(terminal.out())
        .setErr(terminal.err())
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true);
    line.getCommandSpec()
        .version(
            "Vendorscope "
                + requireNonNullElse(
                    Cli.class.getPackage().getImplementationVersion(), "(development)"));
    Complaints complaints = new Complaints(terminal);
    return line.setParameterExceptionHandler(complaints).setExecutionExceptionHandler(complaints);
  }

  /** Describing a command to picocli takes milliseconds, so only those that can be meant are. */
  private static List<Class<? extends Subcommand>> commandsFor(String... arguments) {
    List<String> words = List.of(arguments);
    if (words.stream().anyMatch(word -> word.matches("-h|--help|completion"))) {
      return COMMANDS;
    }
    return COMMANDS.stream()
        .filter(
            type ->
                words.contains(
                    type.getSimpleName().replace("Command", "").toLowerCase(Locale.ROOT)))
        .toList();
  }

  /** Takes a word as the folder to open, if it can mean nothing else. */
  private boolean takeAsFolder(String word) {
    File named = new File(word);
    File dir = named.isAbsolute() ? named : new File(shellDirectory().toFile(), word);
    if (!word.startsWith("-") && commandsFor(word).isEmpty() && dir.isDirectory()) {
      folder = named.toPath();
    }
    return folder != null && Files.exists(base());
  }

  @Override
  public Integer call() {
    Path dir = folder == null && directory == null && !allModules ? null : base();
    if (dir != null && !Files.exists(dir)) {
      throw new InputException(
          "\""
              + requireNonNullElse(folder, dir)
              + "\" is neither a folder nor a command. See vendorscope --help.");
    }
    return window.applyAsInt(new OpenRequest(environment(), dir, tool().orElse(null), allModules));
  }

  Terminal terminal() {
    return terminal;
  }

  Environment environment() {
    return environment.withOffline(offline).withGoDownloads(downloadGo);
  }

  /** Gives a variable another value for the rest of the command. */
  void set(String variable, String value) {
    environment = environment.with(Map.of(variable, value));
  }

  /** The folder in which the command runs. */
  Path base() {
    Path dir = directory == null ? shellDirectory() : shellDirectory().resolve(directory);
    return (folder == null ? dir : dir.resolve(folder)).normalize();
  }

  /** The tool that --tool names. */
  Optional<Tool> tool() {
    Optional<Tool> named = Optional.ofNullable(tool).flatMap(Tool::named);
    if (tool != null && named.isEmpty()) {
      String known =
          Arrays.stream(Tool.values()).map(Tool::toString).collect(Collectors.joining(", "));
      throw new InputException("--tool takes one of " + known + ", not \"" + tool + "\".");
    }
    return named;
  }

  private Location location(boolean anyTool) {
    Optional<Tool> named = tool();
    if (allModules) {
      if (named.isPresent() && !named.get().hasWorkspaces()) {
        throw new InputException("--all-modules cannot be used with --tool " + named.get() + ".");
      }
      return opener().locateAllModules(base());
    }
    List<Location> found = opener().locate(base(), anyTool ? null : named.orElse(null));
    if (Opener.isChoice(base(), found)) {
      throw new InputException(
          base()
              + " is not itself a project. "
              + (found.stream().anyMatch(each -> each.tool().hasWorkspaces())
                  ? "Open all its modules with --all-modules, or choose"
                  : "Choose")
              + " one with -C:"
              + found.stream()
                  .map(
                      each ->
                          "\n  "
                              + each.root()
                              + (opener().opensByItsFolder(each)
                                  ? " (" + each.tool() + ")"
                                  : " --tool " + each.tool()))
                  .collect(Collectors.joining()));
    }
    return found.get(0);
  }

  /** The whole project, for a variation of the usual build. */
  OpenProject open(UnaryOperator<Target> build) {
    return open(false, build);
  }

  /** The same; {@code anyTool} disregards --tool. */
  OpenProject open(boolean anyTool, UnaryOperator<Target> build) {
    return opener().open(location(anyTool), build, Progress.NONE);
  }

  /** The same, even if its module files do not parse. */
  OpenProject openToRepair(UnaryOperator<Target> build) {
    return opener().openToRepair(location(false), build, Progress.NONE);
  }

  /** Only what some patterns match, from the folder in which the command runs. */
  OpenProject openPart(UnaryOperator<Target> build, List<String> patterns, boolean testFiles) {
    requireOneBuild();
    return opener().openPart(location(false), build, base(), patterns, testFiles);
  }

  /**
   * The project whose last save is to be undone. A folder that only holds modules stands for all of
   * them.
   */
  OpenProject openToUndo() {
    if (!allModules) {
      List<Location> found = opener().locate(base(), tool().orElse(null));
      allModules =
          Opener.isChoice(base(), found)
              && found.stream().anyMatch(each -> each.tool().hasWorkspaces());
    }
    return openToRepair(usual -> usual);
  }

  boolean allModules() {
    return allModules;
  }

  /** For a command whose output describes one build. */
  void requireOneBuild() {
    if (allModules) {
      throw new InputException(
          "This command describes one module or workspace, so it cannot be used with"
              + " --all-modules.");
    }
  }

  /** Says what would get past a refusal. */
  static void advise(Terminal terminal, ChangeException refusal) {

    if (refusal.kind() == ChangeException.Kind.NEEDS_GO) {
      terminal.say(
          "To let go download or switch to a newer Go, run this again with --download-go. With"
              + " GOTOOLCHAIN=auto, go does so in your own builds, and Vendorscope uses the Go that"
              + " it has fetched.");
    }
  }

  private Opener opener() {
    return new Opener(environment());
  }

  void warnAbout(Project project) {
    project.notices().forEach(notice -> terminal.say("warning: " + notice));
    if (project.needsDownload()) {
      terminal.say(
          "warning: Some modules have not been downloaded, so what they import is not known. Run go"
              + " mod download.");
    }
  }

  /** Like Go, keeps the path by which the shell got here: in GOPATH it decides the import path. */
  private Path shellDirectory() {
    Path actual = terminal.workingDirectory();
    return environment
        .path("PWD")
        .filter(
            logical ->
                logical.isAbsolute() && FileTrees.real(logical).equals(FileTrees.real(actual)))
        .orElse(actual);
  }
}
