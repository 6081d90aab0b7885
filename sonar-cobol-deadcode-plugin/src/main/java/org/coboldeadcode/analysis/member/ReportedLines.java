package org.coboldeadcode.analysis.member;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.coboldeadcode.analysis.wording.WordedIssue;
import org.coboldeadcode.preprocess.Inclusion;
import org.coboldeadcode.preprocess.ProgramText;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.source.SourceFile;

/** Which lines of its copybooks one program reports, in all of their expansions. */
final class ReportedLines {
  private final ProgramText text;
  private final BitSet tokens = new BitSet();
  private final Map<String, BitSet> reported = new HashMap<>();

  ReportedLines(ProgramText text) {
    this.text = text;
  }

  void add(WordedIssue issue) {
    Token first = issue.issue().span().first();
    if (first.index() >= 0) {
      tokens.set(first.index(), issue.issue().span().last().index() + 1);
      return;
    }
    // The issue lies on a COPY statement, and so covers all that it yields, or on comments.
    for (Inclusion inclusion : text.inclusions()) {
      if (inclusion.statement() == first && !inclusion.isEmpty()) {
        tokens.set(inclusion.firstIndex(), inclusion.lastIndex() + 1);
      }
    }
    if (first.inclusion() != null) {
      issue.finding().codeLines().forEach(linesOf(first, reported)::set);
    }
  }

  /** The reported lines by the copybook's path. A line with any other token is not among them. */
  Map<String, BitSet> lines() {
    Map<String, BitSet> others = new HashMap<>();
    SourceFile file = null;
    BitSet lines = new BitSet();
    for (int i = tokens.nextSetBit(0); i >= 0; i = tokens.nextSetBit(i + 1)) {
      Token token = text.tokens().get(i);
      if (token.inclusion() != null) {
        if (token.file() != file) {
          file = token.file();
          lines = linesOf(token, reported);
        }
        token.addLinesTo(lines);
      }
    }
    for (Inclusion inclusion : text.inclusions()) {
      if (!inclusion.isEmpty()) {
        addUncovered(inclusion, others);
      }
    }
    others.forEach((path, taken) -> reported.getOrDefault(path, taken).andNot(taken));
    return reported;
  }

  private void addUncovered(Inclusion inclusion, Map<String, BitSet> others) {
    int uncovered = tokens.nextClearBit(inclusion.firstIndex());
    if (inclusion.parent() != null) {
      inclusion
          .statement()
          .addLinesTo(
              linesOf(
                  inclusion.statement(), uncovered > inclusion.lastIndex() ? reported : others));
    }
    if (inclusion.copybook() != null && reported.containsKey(inclusion.copybook().name())) {
      for (int i = uncovered; i <= inclusion.lastIndex(); i = tokens.nextClearBit(i + 1)) {
        Token token = text.tokens().get(i);
        // A period outside the finding does not keep its line alive:
        // a fix keeps the periods that live code needs.
        if (token.kind() != Token.Kind.PERIOD) {
          token.addLinesTo(linesOf(token, others));
        }
      }
    }
  }

  private static BitSet linesOf(Token token, Map<String, BitSet> byPath) {
    return byPath.computeIfAbsent(token.file().name(), path -> new BitSet());
  }
}
