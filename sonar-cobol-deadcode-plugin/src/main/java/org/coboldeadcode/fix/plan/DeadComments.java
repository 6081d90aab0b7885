package org.coboldeadcode.fix.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.checks.Fix;
import org.coboldeadcode.edit.LineEdits;
import org.coboldeadcode.edit.LineKinds;
import org.coboldeadcode.preprocess.Inclusion;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** Decides which comments and blank lines belong to dead code, and so go with it. */
final class DeadComments {
  private final EditableText editable;
  private final SourceFile file;
  private final List<Token> tokens;
  private final TokenEdits edits;
  private final LineEdits lines;
  private final boolean keepBanners;

  DeadComments(EditableText editable, TokenEdits edits, LineEdits lines, boolean keepBanners) {
    this.editable = editable;
    this.edits = edits;
    this.lines = lines;
    this.keepBanners = keepBanners;
    file = editable.file();
    tokens = editable.unit().text().tokens();
  }

  void takeThoseOfDeadCode() {
    int start = edits.removed.nextSetBit(0);
    while (start >= 0) {
      int end = edits.removed.nextClearBit(start);
      takeForRun(start, end);
      start = edits.removed.nextSetBit(end);
    }
    closeUpBlankLines();
  }

  private void takeForRun(int start, int end) {
    Token previous = placeOf(start);
    if (previous == null) {
      return;
    }
    if (!keepBanners && ownsBanner(start, end)) {
      take(bannerStart(previous), previous.line(), false);
    }
    for (int i = start + 1; i < end; i++) {
      Token next = placeOf(i);
      if (next != null && next.line() > previous.endLine() + 1) {
        boolean header = edits.headers.get(i);
        int from = previous.endLine() + 1;
        // What heads the second of two dead entries may also head live ones after it.
        boolean banner = header || edits.entries.get(i);
        boolean kept =
            banner && (keepBanners || (!header && headsMore(end) && isLastBanner(i, end)));
        take(from, kept ? bannerStart(next) : next.line(), !header);
      }
      previous = next != null ? next : previous;
    }
  }

  /** Whether the comment block above a run of dead tokens can be about nothing but them. */
  private boolean ownsBanner(int start, int end) {
    if (edits.headers.get(start)) {
      return true;
    } else if (edits.entries.get(start)) {
      return !headsMore(end);
    }
    // Above a statement, a comment that touches live code is as likely a note on that code.
    Token first = placeOf(start);
    return first != null
        && LineKinds.isBlank(file, bannerStart(first) - 1)
        && edits.leavesNothing(start, end - 1)
        && (end == tokens.size() || endsStatements(tokens.get(end)));
  }

  private static boolean endsStatements(Token token) {
    return token.kind() == Token.Kind.PERIOD
        || token.isInAreaA()
        || token.text().startsWith("END-");
  }

  private boolean isLastBanner(int index, int end) {
    for (int i = edits.entries.nextSetBit(index + 1);
        i >= 0 && i < end;
        i = edits.entries.nextSetBit(i + 1)) {
      Token entry = placeOf(i);
      if (entry != null && bannerStart(entry) < entry.line()) {
        return false;
      }
    }
    return true;
  }

  /** Whether the token at {@code index} starts an entry that has no comment of its own above it. */
  private boolean headsMore(int index) {
    Token next = index < tokens.size() ? placeOf(index) : null;
    if (next == null) {
      return false;
    }
    boolean header =
        index + 1 < tokens.size()
            && (tokens.get(index + 1).is("SECTION") || tokens.get(index + 1).is("DIVISION"));
    return !header && bannerStart(next) == next.line();
  }

  /** The token itself, or the COPY statement in this file that brought it. */
  private @Nullable Token placeOf(int index) {
    Token token = tokens.get(index);
    while (!editable.holds(token)) {
      Inclusion copy = token.inclusion();
      if (copy == null) {
        return null;
      }
      token = copy.statement();
    }
    return token;
  }

  /** The first line of the comment block above a token, or its own line if there is none. */
  private int bannerStart(Token token) {
    int below = token.line();
    while (LineKinds.isBlank(file, below - 1)) {
      below--;
    }
    int start = below;
    while (LineKinds.isComment(file, start - 1)) {
      start--;
    }
    // A block that touches the code above, and not this, is about that code.
    boolean detached = below < token.line() && !isBreak(start - 1);
    return start == below || detached || opensFile(start) || !token.startsLine()
        ? token.line()
        : start;
  }

  private boolean isBreak(int line) {
    return LineKinds.isBlank(file, line) || LineKinds.isListingControl(file, line);
  }

  /** The comments that a member starts with are about the member: its licence, its history. */
  private boolean opensFile(int line) {
    int above = line - 1;
    while (LineKinds.isBlank(file, above)) {
      above--;
    }
    return above == 0;
  }

  private void take(int from, int to, boolean withListingControl) {
    for (int line = from; line < to; line++) {
      if (LineKinds.isCommentOrBlank(file, line)
          || (withListingControl && LineKinds.isListingControl(file, line))) {
        lines.dead().set(line);
      }
    }
  }

  /** Where blank lines stood on both sides of what goes, those of one side are enough. */
  private void closeUpBlankLines() {
    int start = lines.dead().nextSetBit(0);
    while (start >= 0) {
      int end = lines.dead().nextClearBit(start);
      boolean vanishes = lines.rewritten().subMap(start, end).isEmpty();
      while (vanishes && LineKinds.isBlank(file, start - 1) && LineKinds.isBlank(file, end)) {
        lines.dead().set(end++);
      }
      start = lines.dead().nextSetBit(end);
    }
  }

  /** Copies the comments that go with one procedure to above another, which has not got them. */
  void move(Fix.MoveComments move) {
    Token header = move.to().name();
    if (!editable.holds(header)
        || !editable.holds(move.from().name())
        || lines.touches(header.line())) {
      return;
    }
    Set<String> present = new HashSet<>();
    commentsOf(move.to()).forEach(line -> present.add(wording(line)));
    List<String> written = new ArrayList<>();
    for (int line : commentsOf(move.from())) {
      if (lines.dead().get(line) && present.add(wording(line))) {
        written.add(LineEdits.textToCopy(file, line));
      }
    }
    if (!written.isEmpty()) {
      lines.insertAbove(file, header.line(), written);
    }
  }

  private List<Integer> commentsOf(Procedure procedure) {
    Token last = placeOf(procedure.span().last().index());
    List<Integer> comments = new ArrayList<>();
    for (int line = bannerStart(procedure.name()); last != null && line < last.endLine(); line++) {
      if (LineKinds.isComment(file, line)) {
        comments.add(line);
      }
    }
    return comments;
  }

  private String wording(int line) {
    return file.line(line).substring(file.margins(line).start(), file.margins(line).end()).strip();
  }
}
