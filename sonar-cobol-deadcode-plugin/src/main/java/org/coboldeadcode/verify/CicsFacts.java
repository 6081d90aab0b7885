package org.coboldeadcode.verify;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.ExecOption;
import org.coboldeadcode.ast.Node;
import org.coboldeadcode.ast.Statement;

/** What CICS documents about the way that its commands pass control. */
final class CicsFacts {
  private static final Set<String> EXEMPTING = Set.of("RESP", "RESP2", "NOHANDLE");
  private static final Set<String> TRANSLATOR_OPTIONS = Set.of("NOEDF", "SYSEIB");
  private static final Set<String> OUTCOME_FIELDS =
      Set.of("DFHEIBLK", "EIBFN", "EIBRCODE", "EIBRESP", "EIBRESP2", "EIBRSRCE");

  private CicsFacts() {}

  /** Whether the next statement runs only if the command fails. */
  static boolean leaves(Statement.Cics command) {
    return switch (command.command()) {
      case "RETURN", "XCTL" -> true;
      case "SEND" -> command.has("PAGE") && command.has("RELEASE");
      default -> false;
    };
  }

  /** Whether a command that {@link #leaves} can fail with the condition, and so come back. */
  static boolean canRaise(Statement.Cics command, String condition) {
    return switch (condition) {
      case "ERROR", "INVREQ", "LENGERR", "CHANNELERR" -> true;
      case "PGMIDERR", "NOTAUTH" -> !command.command().equals("RETURN");
      default -> command.command().equals("SEND");
    };
  }

  /** Whether no handler applies to the command. */
  static boolean isExempt(Statement.Cics command) {
    return EXEMPTING.stream().anyMatch(command::has);
  }

  static boolean readsTerminal(Statement.Cics command) {
    return switch (command.command()) {
      case "RECEIVE", "CONVERSE" -> true;
      case "ISSUE" -> command.has("RECEIVE");
      default -> false;
    };
  }

  /** CONDITION, AID or ABEND for a HANDLE or IGNORE; empty for any other command. */
  static String subjectOf(Statement.Cics command) {
    boolean sets = command.command().equals("HANDLE") || command.command().equals("IGNORE");
    return sets && command.options().size() > 1 ? command.options().get(1).keyword() : "";
  }

  /** The conditions or keys that a HANDLE or IGNORE lists. */
  static List<ExecOption> listOf(Statement.Cics command) {
    return subjectOf(command).isEmpty()
        ? List.of()
        : command.options().stream()
            .skip(2)
            .filter(option -> !EXEMPTING.contains(option.keyword()))
            .filter(option -> !TRANSLATOR_OPTIONS.contains(option.keyword()))
            .toList();
  }

  /** Whether it is PUSH HANDLE or POP HANDLE, as the verb says. */
  static boolean stacks(Node node, String verb) {
    return node instanceof Statement.Cics command
        && command.command().equals(verb)
        && command.has("HANDLE");
  }

  /** Every command, a HANDLE too, leaves its outcome in the EIB. */
  static boolean isOutcomeRead(Statement.Cics command, CompilationUnit unit) {
    return command.has("RESP")
        || command.has("RESP2")
        || unit.text().tokens().stream()
            .flatMap(token -> Stream.concat(Stream.of(token), token.parts().stream()))
            .anyMatch(word -> OUTCOME_FIELDS.contains(word.text()));
  }
}
