package org.coboldeadcode.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The build runs this to make the manual page and shell completion from the commands' own help. */
final class ManualPageWriter {
  private ManualPageWriter() {}

  /** Writes both into the folder that is named. */
  public static void main(String[] args) throws IOException {
    Path folder = Files.createDirectories(Path.of(args[0]));
    CommandLine root = Main.wholeCommandLine();
    String name = root.getCommandName();
    Files.writeString(folder.resolve(name + ".1"), manualPage(root));
    Files.writeString(folder.resolve(name + ".bash"), completion(root));
  }

  /** The shell matches case, so it must be offered the words as people type them. */
  private static String completion(CommandLine root) {
    for (CommandLine command : root.getSubcommands().values()) {
      CommandSpec spec = command.getCommandSpec();
      for (OptionSpec option : List.copyOf(spec.options())) {
        if (option.type().isEnum()) {
          spec.remove(option)
              .add(option.toBuilder().completionCandidates(OptionChoices.of(option)).build());
        }
      }
    }
    return AutoComplete.bash(root.getCommandName(), root);
  }

  private static String manualPage(CommandLine root) {
    StringBuilder page = new StringBuilder();
    page.append(".TH COBOL-DEADCODE 1 \"\" \"cobol-deadcode " + Main.version() + "\"\n");
    page.append(".SH NAME\ncobol-deadcode \\- find and remove dead COBOL code\n");
    page.append(".SH DESCRIPTION\n").append(help(root));
    root.getSubcommands()
        .forEach((name, command) -> page.append(".SS " + name + "\n").append(help(command)));
    return page.append(
            """
            .SH ENVIRONMENT
            .TP
            .B JAVA_HOME, JAVA_OPTS
            The Java to run, and its options.
            .TP
            .B NO_COLOR
            If set, turns colour off.
            .TP
            .B SONAR_TOKEN, SONAR_HOST_URL
            The user token and the server, for export.
            .SH FILES
            .TP
            .I sonar-project.properties
            Settings, read from the current folder or from the one folder that is scanned.
            """)
        .toString();
  }

  /**
   * The help text with its layout kept, and with the characters escaped that roff would read as
   * markup.
   */
  private static String help(CommandLine command) {
    StringBuilder text = new StringBuilder(".nf\n");
    for (String line : command.setUsageHelpWidth(72).getUsageMessage(Ansi.OFF).lines().toList()) {
      text.append("\\&").append(line.replace("\\", "\\e").replace("-", "\\-")).append('\n');
    }
    return text.append(".fi\n").toString();
  }
}
