package loopwright.server.cli;

import java.io.InputStream;
import java.io.PrintWriter;
import java.util.Objects;
import loopwright.design.json.Values;
import loopwright.design.operations.Operation;
import loopwright.design.operations.Operations;
import loopwright.model.Refusal;
import loopwright.server.machine.MachineFailure;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The table of commands, and how their faults are told. */
@Command(
    name = "loopwright",
    description = "A PID tuning workbench. Each command has its own --help.",
    mixinStandardHelpOptions = true,
    versionProvider = Commands.Version.class,
    scope = ScopeType.INHERIT)
public final class Commands {
  private Commands() {}

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Commands.class.getPackage().getImplementationVersion();
      return new String[] {"Loopwright " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }

  public static CommandLine create(InputStream standardInput) {
    CommandLine root = new CommandLine(new Commands());
    for (Operation operation : Operations.ALL) {
      root.addSubcommand(OperationCommand.of(operation, standardInput));
    }
    root.addSubcommand(new MethodsCommand());
    root.addSubcommand(new SweepCommand(standardInput));
    root.addSubcommand(new ServeCommand());
    root.addSubcommand(new WorkerCommand());
    root.addSubcommand(new BackupCommand());
    root.addSubcommand(new RestoreCommand());
    return root.setExpandAtFiles(false)
        .setParameterExceptionHandler(Commands::misused)
        .setExecutionExceptionHandler(Commands::failed);
  }

  private static int misused(ParameterException fault, String[] args) {
    CommandLine command = fault.getCommandLine();
    PrintWriter err = command.getErr();
    if (args.length == 0) {
      command.usage(err);
    } else {
      err.println(fault.getMessage());
      UnmatchedArgumentException.printSuggestions(fault, err);
      err.println("See " + command.getCommandSpec().qualifiedName() + " --help.");
    }
    return ExitCode.USAGE;
  }

  private static int failed(Exception fault, CommandLine command, ParseResult parsed)
      throws Exception {
    if (fault instanceof Refusal refusal) {
      if (command.getParseResult().hasMatchedOption("--json")) {
        command.getOut().println(Values.error(refusal));
      }
      command.getErr().println(ReplyTable.printable(refusal.field() + ": " + refusal.reason()));
    } else if (fault instanceof MachineFailure) {
      command.getErr().println(fault.getMessage());
    } else {
      throw fault;
    }
    return ExitCode.SOFTWARE;
  }
}
