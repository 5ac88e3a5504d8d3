package vendorscope.app.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;

/** The commands, by what they are for, in the order of {@code --help}. */
record CommandGroup(String heading, List<Class<? extends Subcommand>> commands) {
  static final List<CommandGroup> ALL =
      List.of(
          new CommandGroup(
              "Understand a project",
              List.of(
                  StatusCommand.class,
                  WhyCommand.class,
                  UsesCommand.class,
                  AffectedCommand.class,
                  TreeCommand.class,
                  GraphCommand.class,
                  SizeCommand.class,
                  LicensesCommand.class,
                  SbomCommand.class,
                  DiffCommand.class,
                  ReportCommand.class)),
          new CommandGroup(
              "Find and fix problems",
              List.of(
                  CheckCommand.class,
                  VulnsCommand.class,
                  FixCommand.class,
                  FlattenCommand.class,
                  AcceptCommand.class,
                  ForbidCommand.class)),
          new CommandGroup(
              "Look at newer versions",
              List.of(OutdatedCommand.class, VersionsCommand.class, ImpactCommand.class)),
          new CommandGroup(
              "Change dependencies",
              List.of(
                  AddCommand.class,
                  RemoveCommand.class,
                  UseCommand.class,
                  UpdateCommand.class,
                  UpgradeCommand.class,
                  SwitchCommand.class,
                  ReplaceCommand.class,
                  InstallCommand.class,
                  UndoCommand.class)),
          new CommandGroup(
              "Hold versions", List.of(PinCommand.class, UnpinCommand.class, RepinCommand.class)),
          new CommandGroup(
              "Set up",
              List.of(
                  InitCommand.class,
                  MigrateCommand.class,
                  MirrorCommand.class,
                  CompletionCommand.class)),
          new CommandGroup(
              "For scripts", List.of(ListCommand.class, NameCommand.class, NovendorCommand.class)));

  /** The list of commands in the top help. */
  static final class Listing implements CommandLine.IHelpSectionRenderer {
    @Override
    public String render(CommandLine.Help help) {
      StringBuilder text = new StringBuilder();
      for (CommandGroup group : ALL) {
        Map<String, CommandLine.Help> members = new LinkedHashMap<>(help.subcommands());
        members
            .values()
            .removeIf(
                each -> !group.commands().contains(each.commandSpec().userObject().getClass()));
        text.append("\n").append(group.heading()).append(":\n").append(help.commandList(members));
      }
      return text.toString();
    }
  }
}
