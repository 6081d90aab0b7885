package org.coboldeadcode.cli;

import java.util.Objects;
import org.coboldeadcode.report.Style;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;

/** The command line. */
@Command(
    name = "cobol-deadcode",
    description = "Finds COBOL code that can never run and data that nothing uses, and removes it.",
    synopsisSubcommandLabel = "COMMAND",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:Done, with or without findings",
      "1:The gate that was asked for failed",
      "2:Wrong usage, or the job could not be done",
      "3:Done, but a file was not understood or an edit was refused"
    },
    footerHeading = "%nExamples:%n",
    footer = {"  cobol-deadcode scan src", "  cobol-deadcode scan --help"})
public final class Main {
  private final CommandTerminal terminal;

  Main(CommandTerminal terminal) {
    this.terminal = terminal;
  }

  public static void main(String[] args) {
    // No option has such a type, and loading their converters slows every start.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.exit(new Main(CommandTerminal.ofProcess()).run(args));
  }

  static String version() {
    return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "dev");
  }

  /** The command line with all its commands, from which the manual page is made. */
  static CommandLine wholeCommandLine() {
    return new Main(CommandTerminal.ofProcess()).commandLine("");
  }

  CommandTerminal terminal() {
    return terminal;
  }

  int run(String... args) {
    int status;
    try {
      status = execute(args);
    } catch (ExecutionException e) {
      status = fail(FailureMessages.describe(Objects.requireNonNullElse(e.getCause(), e)));
    } catch (RuntimeException | VirtualMachineError e) {
      // Left to the JVM, these would end in status 1, which means that a gate failed.
      status = fail(FailureMessages.describe(e));
    }
    terminal.err().flush();
    return terminal.out().checkError() ? fail("The output could not be written in full.") : status;
  }

  private int execute(String... args) {
    CommandLine commandLine = commandLine(args.length > 0 ? args[0] : "");
    ParseResult parsed = commandLine.parseArgs(args);
    if (CommandLine.printHelpIfRequested(parsed)) {
      return ExitStatus.DONE;
    }
    if (!parsed.hasSubcommand()) {
      commandLine.usage(terminal.err());
      return ExitStatus.USAGE;
    }
    BackslashWarnings.explainIn(parsed.subcommand(), terminal);
    return new RunLast().execute(parsed);
  }

  /** Reading a command's options by reflection is slow, so only the one that is named is read. */
  private CommandLine commandLine(String firstArgument) {
    CommandLine root = new CommandLine(this);
    addHelp(root.getCommandSpec())
        .version("cobol-deadcode " + version())
        .addOption(
            OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
    for (Class<?> subcommand : CommandList.matching(firstArgument)) {
      CommandLine command = new CommandLine(subcommand);
      addHelp(command.getCommandSpec());
      root.addSubcommand(command);
    }
    // Members of a library may have names that begin with an at sign.
    return root.setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setColorScheme(
            CommandLine.Help.defaultColorScheme(terminal.colourOnOut() ? Ansi.ON : Ansi.OFF))
        .setOut(terminal.out())
        .setErr(terminal.err());
  }

  private static CommandSpec addHelp(CommandSpec command) {
    command.usageMessage().sortOptions(false).abbreviateSynopsis(true).longOptionsMaxWidth(24);
    return command.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
  }

  private int fail(String message) {
    terminal.say(Style.RED, "cobol-deadcode:", message);
    return ExitStatus.USAGE;
  }
}
