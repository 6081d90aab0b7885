package org.coboldeadcode.ast;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Answers questions about a statement that works on a file or on one of its records. */
public final class FileStatement {
  private static final Set<String> WITH_FILES = Set.of("OPEN", "CLOSE", "DELETE", "UNLOCK");
  private static final Set<String> WITH_ONE_FILE = Set.of("READ", "START", "RETURN");
  private static final Set<String> WITH_RECORD = Set.of("WRITE", "REWRITE", "RELEASE");

  private final Statement.Action action;

  private FileStatement(Statement.Action action) {
    this.action = action;
  }

  /** Returns null for any other statement, and for SORT and MERGE. */
  public static @Nullable FileStatement of(Statement statement) {
    String verb = statement.verb();
    return statement instanceof Statement.Action action
            && (WITH_RECORD.contains(verb)
                || WITH_FILES.contains(verb)
                || WITH_ONE_FILE.contains(verb))
        ? new FileStatement(action)
        : null;
  }

  /**
   * The files that it names, which are none if it names a record. Where the verb can take several
   * files, a word of some dialect may be among them, such as the RETRY of an OPEN.
   */
  public List<Reference> files() {
    List<Reference> files = new ArrayList<>(1);
    if (record() == null) {
      for (Operand operand : action.operands()) {
        if (operand.expression() instanceof Reference name
            && operand.phrase() != Operand.Phrase.FROM
            && operand.phrase() != Operand.Phrase.INTO
            && (files.isEmpty() || WITH_FILES.contains(action.verb()))) {
          files.add(name);
        }
      }
    }
    return files;
  }

  /**
   * The record of a WRITE, REWRITE or RELEASE. Returns null for the other verbs, and for {@code
   * WRITE FILE name FROM item}.
   */
  public @Nullable Reference record() {
    List<Operand> operands = action.operands();
    return WITH_RECORD.contains(action.verb())
            && !operands.isEmpty()
            && operands.get(0).phrase() == Operand.Phrase.NONE
            && operands.get(0).expression() instanceof Reference name
        ? name
        : null;
  }
}
