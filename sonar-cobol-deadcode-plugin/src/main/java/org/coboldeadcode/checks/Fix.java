package org.coboldeadcode.checks;

import java.util.List;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.Node;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.preprocess.Inclusion;
import org.coboldeadcode.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** What to do about an issue. It states an intent; the fix engine plans and verifies the edit. */
public sealed interface Fix {
  /**
   * Take the nodes out: sections, paragraphs, statements, entries, branches with the words that
   * open them, single WHENs of a stack, or options of a HANDLE. The engine keeps what the remaining
   * code needs, such as a period or a header that is still named, and fills an emptied branch.
   */
  record Remove(List<? extends Node> nodes) implements Fix {}

  /** Take out a COPY or INCLUDE statement, and so all that it yields. */
  record RemoveCopy(Inclusion inclusion) implements Fix {}

  /** Take out whole lines that no build compiles: comments, or inactive debugging lines. */
  record RemoveLines(SourceFile file, int firstLine, int lastLine) implements Fix {}

  /**
   * Put the statements of one branch in the place of an IF, an EVALUATE or an inline PERFORM.
   *
   * @param taken the branch that always runs, exactly once, or null when none ever does
   */
  record Fold(Statement statement, @Nullable Branch taken) implements Fix {}

  /**
   * Put other words in the place of these tokens, or none. Nothing around them is adjusted: this is
   * for a procedure name, a lone header, part of a statement, or the body of a WHEN to be stacked.
   */
  record Replace(Span span, String text) implements Fix {}

  /** Put the comments of a procedure that goes above the header of one that stays. */
  record MoveComments(Procedure from, Procedure to) implements Fix {}

  /** Leave this procedure in place: the rest of the fix makes statements name it. */
  record Keep(Procedure procedure) implements Fix {}

  /** Several intents that make one fix. */
  record All(List<Fix> parts) implements Fix {}

  static Fix remove(Node node) {
    return new Remove(List.of(node));
  }
}
