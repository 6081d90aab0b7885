package org.coboldeadcode.fix.plan;

import java.util.List;
import java.util.Set;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.preprocess.Token;

/**
 * Takes out the INPUT-OUTPUT SECTION and the FILE SECTION with the last file that they describe.
 * Some compilers demand a SELECT under FILE-CONTROL, and all accept a program with neither section.
 */
final class FileHeaders {
  private static final Set<String> SECTIONS = Set.of("INPUT-OUTPUT", "FILE");
  private static final Set<String> PARAGRAPHS = Set.of("FILE-CONTROL", "I-O-CONTROL");

  private final List<Token> tokens;
  private final TokenEdits edits;
  private final KeptTokens kept;

  private FileHeaders(List<Token> tokens, TokenEdits edits, KeptTokens kept) {
    this.tokens = tokens;
    this.edits = edits;
    this.kept = kept;
  }

  static void prune(CompilationUnit unit, TokenEdits edits, KeptTokens kept) {
    // Text that is switched off may describe another file.
    if (edits.entries.isEmpty() || !unit.text().dormantWords().isEmpty()) {
      return;
    }
    FileHeaders headers = new FileHeaders(unit.text().tokens(), edits, kept);
    for (int i = 0; i < edits.entries.length(); i++) {
      if (headers.isHeader(i) && SECTIONS.contains(headers.text(i))) {
        headers.pruneSection(i);
      }
    }
  }

  private void pruneSection(int first) {
    int end = first + 2;
    while (edits.removed.get(end) || text(end).equals(".") || PARAGRAPHS.contains(text(end))) {
      end++;
    }
    Span section = new Span(tokens.get(first), tokens.get(end - 1));
    if (isHeader(end) && edits.removesAnyOf(section) && !kept.hasAnyOf(section)) {
      edits.remove(section);
      edits.headers.set(first);
    }
  }

  /** A header that some builds lack ends nothing in those builds. */
  private boolean isHeader(int index) {
    return (text(index + 1).equals("SECTION") || text(index + 1).equals("DIVISION"))
        && !tokens.get(index).isConditional();
  }

  private String text(int index) {
    return index < tokens.size() ? tokens.get(index).text() : "";
  }
}
