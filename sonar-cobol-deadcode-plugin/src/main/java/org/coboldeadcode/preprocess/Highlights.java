package org.coboldeadcode.preprocess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.coboldeadcode.source.Margins;
import org.coboldeadcode.source.SourceFile;

/** Tells comments, literals and words apart in a stored file, without expanding anything. */
public final class Highlights {
  private Highlights() {}

  /**
   * The pieces to colour, in source order and without overlaps. A file that exceeds one of the
   * {@link Limits} has none.
   */
  public static List<Highlight> of(SourceFile file) {
    List<Highlight> pieces = new ArrayList<>();
    try {
      for (Token word : LineScanner.scan(file, pieces).words()) {
        add(word, pieces);
      }
    } catch (RefusedException reportedByTheScan) {
      return List.of();
    }
    pieces.sort(Comparator.comparingInt(Highlight::line).thenComparingInt(Highlight::startOffset));
    List<Highlight> disjoint = new ArrayList<>(pieces.size());
    for (Highlight piece : pieces) {
      Highlight last = disjoint.isEmpty() ? null : disjoint.get(disjoint.size() - 1);
      if (last == null || last.line() < piece.line() || last.endOffset() <= piece.startOffset()) {
        disjoint.add(piece);
      }
    }
    return disjoint;
  }

  private static void add(Token word, List<Highlight> pieces) {
    SourceFile file = word.file();
    for (int line = word.line(); line <= word.endLine(); line++) {
      Margins margins = file.margins(line);
      int start =
          line == word.line()
              ? word.offset()
              : WordCharacters.skipBlanks(file.line(line), margins.start(), margins.end());
      int end = line == word.endLine() ? word.endOffset() : margins.end();
      if (start < end && (line == word.line() || !margins.isComment())) {
        pieces.add(new Highlight(typeOf(word), line, start, end));
      }
    }
  }

  private static Highlight.Type typeOf(Token word) {
    return switch (word.kind()) {
      case WORD -> Highlight.Type.WORD;
      case NUMBER -> Highlight.Type.NUMBER;
      case LITERAL, OPEN_LITERAL -> Highlight.Type.LITERAL;
      case DIRECTIVE, INCLUDE -> Highlight.Type.DIRECTIVE;
      case NOTE, HINT -> Highlight.Type.COMMENT;
      default -> Highlight.Type.SYMBOL;
    };
  }
}
