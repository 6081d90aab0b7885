package org.coboldeadcode.fix;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.coboldeadcode.checks.Fix;
import org.coboldeadcode.fix.LineRewriter.Cut;
import org.coboldeadcode.preprocess.Inclusion;
import org.coboldeadcode.preprocess.ProgramText;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.source.Margins;
import org.coboldeadcode.source.SourceFile;

/** Turns edits to tokens into edits to the lines of the file that stores them. */
final class Layout {
  private static final int START = -1;
  private static final int END = Integer.MAX_VALUE;

  private final Editable editable;
  private final SourceFile file;
  private final Map<Integer, List<Cut>> cuts = new HashMap<>();
  private final Map<Integer, Integer> outdents = new HashMap<>();
  private final LineEdits lines = LineEdits.none();

  Layout(Editable editable, Intents intents, TokenEdits edits, boolean keepBanners) {
    this.editable = editable;
    file = editable.file();
    cutTokens(edits);
    edits.outdents.forEach(this::outdent);
    TreeSet<Integer> touched = new TreeSet<>(cuts.keySet());
    touched.addAll(outdents.keySet());
    touched.forEach(this::rewrite);
    for (Fix.RemoveLines removal : intents.lines) {
      if (removal.file().path().equals(file.path())) {
        lines.dead().set(removal.firstLine(), removal.lastLine() + 1);
      }
    }
    Comments comments = new Comments(editable, edits, lines, keepBanners);
    comments.takeThoseOfDeadCode();
    intents.moves.forEach(comments::move);
  }

  LineEdits lines() {
    return lines;
  }

  Cuts cuts() {
    return new Cuts(file.path(), cuts);
  }

  private void cutTokens(TokenEdits edits) {
    List<Token> tokens = editable.unit().text().tokens();
    for (int i = edits.removed.nextSetBit(0); i >= 0; i = edits.removed.nextSetBit(i + 1)) {
      Token token = tokens.get(i);
      if (editable.holds(token)) {
        cut(token, token, edits.texts.getOrDefault(i, ""));
      }
    }
    if (editable.unit().text().directives().stream().anyMatch(word -> word.is("REPLACE"))) {
      cutWordsReplacedByNothing(edits);
    }
    for (Inclusion copy : edits.removedCopies) {
      cut(copy.statement(), copy.statement(), edits.texts.getOrDefault(copy.firstIndex(), ""));
    }
    for (Fix.Replace edit : edits.partEdits) {
      cut(edit.span().first(), edit.span().last(), edit.text());
    }
  }

  /** Such a word is no token, but must go with the tokens on both sides of it. */
  private void cutWordsReplacedByNothing(TokenEdits edits) {
    ProgramText text = editable.unit().text();
    BitSet spared = new BitSet();
    text.directives().stream().filter(editable::holds).forEach(word -> word.addLinesTo(spared));
    editable.copies().forEach(copy -> copy.statement().addLinesTo(spared));
    for (int i = edits.removed.nextSetBit(1); i >= 0; i = edits.removed.nextSetBit(i + 1)) {
      Token left = text.tokens().get(i - 1);
      Token right = text.tokens().get(i);
      if (edits.removed.get(i - 1)
          && editable.holds(left)
          && editable.holds(right)
          && !spared.get(left.endLine())
          && !spared.get(right.line())) {
        cutLine(
            left.endLine(),
            left.endOffset(),
            left.endLine() == right.line() ? right.offset() : END,
            "");
        cutLine(
            right.line(),
            left.endLine() == right.line() ? right.offset() : START,
            right.offset(),
            "");
      }
    }
  }

  private void cut(Token first, Token last, String text) {
    if (first.line() == last.endLine()) {
      cutLine(first.line(), first.offset(), last.endOffset(), text);
    } else {
      cutLine(first.line(), first.offset(), END, text);
      lines.dead().set(first.line() + 1, last.endLine());
      cutLine(last.endLine(), START, last.endOffset(), "");
    }
  }

  private void cutLine(int line, int from, int to, String text) {
    Margins margins = file.margins(line);
    int start = from == START ? Lines.firstCharacter(file.line(line), margins) : from;
    int end = Math.min(to, margins.end());
    cuts.computeIfAbsent(line, key -> new ArrayList<>())
        .add(new Cut(Math.min(start, end), end, text));
  }

  /** Joins the cuts that only blanks and separators part. */
  private List<Cut> joinedCuts(int line) {
    List<Cut> apart = new ArrayList<>(cuts.getOrDefault(line, List.of()));
    apart.sort(Comparator.comparingInt(Cut::from));
    List<Cut> joined = new ArrayList<>();
    for (Cut cut : apart) {
      Cut last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      if (last != null && isSeparation(file.line(line), last.to(), cut.from())) {
        String text = (last.text() + " " + cut.text()).strip();
        joined.set(joined.size() - 1, new Cut(last.from(), Math.max(last.to(), cut.to()), text));
      } else {
        joined.add(cut);
      }
    }
    return joined;
  }

  private static boolean isSeparation(String line, int from, int to) {
    for (int i = from; i < to; i++) {
      if (!Lines.isSeparator(line.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Lines with tabs or continuations cannot move, and then none does, so that they stay aligned.
   */
  private void outdent(TokenEdits.Outdent outdent) {
    Token first = outdent.statements().first();
    Token last = outdent.statements().last();
    Token holder = outdent.holder();
    if (!List.of(first, last, holder).stream().allMatch(editable::holds)
        || (first.line() == holder.line() && !holder.startsLine())
        || first.offset() <= holder.offset()) {
      return;
    }
    for (int line = holder.line(); line <= last.endLine(); line++) {
      if (file.line(line).indexOf('\t') >= 0 || file.margins(line).isContinuation()) {
        return;
      }
    }
    for (int line = first.line(); line <= last.endLine(); line++) {
      if (!Lines.isCommentOrBlank(file, line)) {
        int start =
            line == first.line()
                ? first.offset()
                : Lines.firstCharacter(file.line(line), file.margins(line));
        int distance = Math.min(first.offset(), start) - holder.offset();
        if (distance > 0) {
          outdents.merge(line, distance, Integer::sum);
        }
      }
    }
  }

  private void rewrite(int line) {
    if (lines.dead().get(line)) {
      return;
    }
    List<String> left =
        new LineRewriter(file, line)
            .cut(joinedCuts(line))
            .outdent(outdents.getOrDefault(line, 0))
            .lines();
    if (cuts.containsKey(line)) {
      lines.dead().set(line);
    }
    if (!left.isEmpty()) {
      lines.rewritten().put(line, left);
    }
  }
}
