package org.coboldeadcode.fix.plan;

import java.util.BitSet;
import java.util.List;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.checks.Fix;
import org.coboldeadcode.preprocess.Inclusion;
import org.coboldeadcode.preprocess.ProgramText;
import org.coboldeadcode.preprocess.ScannedFile;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.source.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * The part of a program that one plan may edit: its own file, or one expansion of a copybook. What
 * a COPY in that text yields can only go whole, with the COPY.
 *
 * @param expansion null for the program's own file
 */
public record EditableText(CompilationUnit unit, SourceFile file, @Nullable Inclusion expansion) {
  public static EditableText ownFile(CompilationUnit unit) {
    return new EditableText(unit, unit.text().file(), null);
  }

  boolean holds(Token token) {
    return token.inclusion() == expansion;
  }

  /** The COPY statements that stand in the text itself. */
  List<Inclusion> copies() {
    return unit.text().inclusions().stream().filter(copy -> holds(copy.statement())).toList();
  }

  /**
   * Keeps the removed tokens that cannot be cut out of the file, and notes the COPYs that can go.
   */
  void keepWhatCannotBeCut(RequestedEdits requested, TokenEdits edits, KeptTokens kept) {
    BitSet cuttable = new BitSet();
    for (Inclusion copy : copies()) {
      Span span = requested.spanOf(copy);
      boolean gone =
          span == null
              ? requested.copies.contains(copy)
              : edits.removed.nextClearBit(copy.firstIndex()) > copy.lastIndex();
      if (gone && !copy.hasDirectives()) {
        edits.removedCopies.add(copy);
        if (span != null) {
          cuttable.set(copy.firstIndex(), copy.lastIndex() + 1);
        }
      }
    }
    List<Token> tokens = unit.text().tokens();
    for (int i = edits.removed.nextSetBit(0); i >= 0; i = edits.removed.nextSetBit(i + 1)) {
      Token token = tokens.get(i);
      if (!cuttable.get(i) && !holds(token)) {
        kept.keep(Span.of(token), heldElsewhere(token));
      } else if (!cuttable.get(i)
          && (overlapsKept(i - 1, i, edits) || overlapsKept(i, i + 1, edits))) {
        kept.keep(Span.of(token), "REPLACE makes live code from the same words.");
      }
    }
    for (Fix.Replace edit : edits.partEdits) {
      if (!holds(edit.span().first())) {
        kept.keep(edit.span(), heldElsewhere(edit.span().first()));
      }
    }
  }

  private static String heldElsewhere(Token token) {
    return "Part of it is in " + token.file().name() + ", which is still needed.";
  }

  /** The tokens that a replacement yields all stand where the replaced text does. */
  private boolean overlapsKept(int left, int right, TokenEdits edits) {
    List<Token> tokens = unit.text().tokens();
    if (left < 0 || right >= tokens.size() || edits.removed.get(left) == edits.removed.get(right)) {
      return false;
    }
    Token first = tokens.get(left);
    Token second = tokens.get(right);
    return first.inclusion() == second.inclusion()
        && (first.endLine() > second.line()
            || (first.endLine() == second.line() && first.endOffset() > second.offset()));
  }

  /** The lines that another build would compile, though this reading skipped them. */
  BitSet switchedOffLines() {
    ProgramText text = unit.text();
    if (text.dormantWords().isEmpty()) {
      return new BitSet();
    }
    BitSet lines = ScannedFile.of(file).codeLines();
    List<Token> statements = copies().stream().map(Inclusion::statement).toList();
    for (List<Token> tokens : List.of(text.tokens(), text.directives(), statements)) {
      for (Token token : tokens) {
        if (holds(token)) {
          lines.clear(token.line(), token.endLine() + 1);
        }
      }
    }
    return lines;
  }
}
