package org.coboldeadcode.cli;

import java.util.List;
import picocli.CommandLine.Command;

/** The commands, in the order that help lists them. */
final class CommandList {
  private static final List<Class<?>> ALL =
      List.of(
          ScanCommand.class,
          FixCommand.class,
          ExportCommand.class,
          ExplainCommand.class,
          GraphCommand.class,
          InventoryCommand.class,
          XrefCommand.class,
          RulesCommand.class);

  private CommandList() {}

  /** The command of that name, or else all, for help and for suggestions. */
  static List<Class<?>> matching(String name) {
    for (Class<?> command : ALL) {
      if (command.getAnnotation(Command.class).name().equals(name)) {
        return List.of(command);
      }
    }
    return ALL;
  }
}
