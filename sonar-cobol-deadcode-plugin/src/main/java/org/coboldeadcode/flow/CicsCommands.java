package org.coboldeadcode.flow;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.coboldeadcode.ast.ExecOption;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.preprocess.Token;

/**
 * Tells how an EXEC CICS command affects control flow: whether it leaves the program, and how
 * HANDLE and IGNORE apply to it.
 */
public final class CicsCommands {
  private static final Set<String> RETURN_FAILURES =
      Set.of("ERROR", "INVREQ", "LENGERR", "CHANNELERR");
  private static final Set<String> XCTL_FAILURES = Set.of("PGMIDERR", "NOTAUTH");
  private static final Set<String> COMMON_OPTIONS =
      Set.of("RESP", "RESP2", "NOHANDLE", "NOEDF", "SYSEIB");
  private static final Set<String> OUTCOME_FIELDS =
      Set.of("DFHEIBLK", "EIBFN", "EIBRCODE", "EIBRESP", "EIBRESP2", "EIBRSRCE");

  private CicsCommands() {}

  static boolean isAbend(Statement.Cics command) {
    return command.command().equals("ABEND");
  }

  /** Whether the next statement runs only if the command fails. */
  static boolean leavesProgram(Statement.Cics command) {
    return command.command().equals("RETURN")
        || command.command().equals("XCTL")
        || (command.command().equals("SEND") && command.has("PAGE") && command.has("RELEASE"));
  }

  /** Whether RESP, RESP2 or NOHANDLE exempts the command from every HANDLE and IGNORE in force. */
  static boolean isExempt(Statement.Cics command) {
    return command.has("RESP") || command.has("RESP2") || command.has("NOHANDLE");
  }

  /**
   * Whether the program may look at the command's response. Every command, even a HANDLE, sets
   * EIBRESP and its neighbours, so any mention of those fields counts.
   */
  static boolean isOutcomeRead(Statement.Cics command, List<Token> program) {
    return command.has("RESP")
        || command.has("RESP2")
        || program.stream()
            .flatMap(token -> Stream.concat(Stream.of(token), token.parts().stream()))
            .anyMatch(word -> OUTCOME_FIELDS.contains(word.text()));
  }

  static boolean canFailWith(Statement.Cics command, String condition) {
    return command.command().equals("SEND")
        || RETURN_FAILURES.contains(condition)
        || (command.command().equals("XCTL") && XCTL_FAILURES.contains(condition));
  }

  static boolean readsTerminal(Statement.Cics command) {
    return command.command().equals("RECEIVE")
        || command.command().equals("CONVERSE")
        || (command.command().equals("ISSUE") && command.has("RECEIVE"));
  }

  /** CONDITION, AID or ABEND for a HANDLE or IGNORE; empty for any other command. */
  public static String handled(Statement.Cics command) {
    boolean sets = command.command().equals("HANDLE") || command.command().equals("IGNORE");
    return sets && command.options().size() > 1 ? command.options().get(1).keyword() : "";
  }

  /** The conditions or keys that a HANDLE or IGNORE lists. */
  public static List<ExecOption> settings(Statement.Cics command) {
    if (handled(command).isEmpty()) {
      return List.of();
    }
    return command.options().stream()
        .skip(2)
        .filter(option -> !COMMON_OPTIONS.contains(option.keyword()))
        .toList();
  }
}
