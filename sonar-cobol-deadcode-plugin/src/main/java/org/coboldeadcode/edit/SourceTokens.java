package org.coboldeadcode.edit;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.coboldeadcode.preprocess.ScannedFile;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.source.Columns;
import org.coboldeadcode.source.Margins;
import org.coboldeadcode.source.SourceFile;
import org.coboldeadcode.source.StoredText;

/**
 * A file as tokens, with nothing left out: comments, separators, letter case and both margins are
 * kept, and COPY statements are not expanded.
 */
public final class SourceTokens {
  private final SourceFile file;
  private final ScannedFile scanned;

  /** For each line, the index of the first word that ends on it or below. */
  private final int[] firstWords;

  private SourceTokens(ScannedFile scanned) {
    this.scanned = scanned;
    file = scanned.file();
    firstWords = new int[file.lineCount() + 1];
    List<Token> words = scanned.words();
    for (int line = 1, word = 0; line <= file.lineCount(); line++) {
      while (word < words.size() && words.get(word).endLine() < line) {
        word++;
      }
      firstWords[line] = word;
    }
  }

  public static SourceTokens of(SourceFile file) {
    return new SourceTokens(ScannedFile.of(file));
  }

  /** Whether the other file has the same words in the same order, and is no harder to read. */
  public boolean hasSameCodeAs(SourceTokens other) {
    List<Token> these = scanned.words();
    List<Token> those = other.scanned.words();
    return these.size() == those.size()
        && other.scanned.diagnostics().size() <= scanned.diagnostics().size()
        && IntStream.range(0, these.size()).allMatch(i -> these.get(i).is(those.get(i).text()));
  }

  /** The pieces of a line, from left to right. */
  public List<Piece> line(int line) {
    String text = file.line(line);
    Margins margins = file.margins(line);
    List<Piece> pieces = new ArrayList<>();
    int done = 0;
    List<Token> words = scanned.words();
    for (int i = firstWords[line]; i < words.size() && words.get(i).line() <= line; i++) {
      Token word = words.get(i);
      int from = Math.max(done, startOn(line, word));
      int to = Math.min(endOn(line, word, from), text.length());
      if (from < to) {
        addBetweenWords(text, margins, done, from, pieces);
        pieces.add(new Piece(Piece.Kind.CODE, from, text.substring(from, to), word));
        done = to;
      }
    }
    addBetweenWords(text, margins, done, text.length(), pieces);
    return pieces;
  }

  /** The file written from its pieces. */
  public byte[] bytes() {
    StoredText stored = file.text();
    byte[] bytes = stored.bytes();
    ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length);
    out.write(bytes, 0, stored.byteStart(1));
    for (int line = 1; line <= file.lineCount(); line++) {
      int copyFrom = stored.byteStart(line);
      if (isReversible(file, line)) {
        String text = line(line).stream().map(Piece::text).collect(Collectors.joining());
        out.writeBytes(text.getBytes(stored.charset()));
        copyFrom = stored.byteEnd(line);
      }
      out.write(bytes, copyFrom, stored.byteStart(line + 1) - copyFrom);
    }
    int trailer = stored.byteStart(file.lineCount() + 1);
    out.write(bytes, trailer, bytes.length - trailer);
    return out.toByteArray();
  }

  /** False for a line with bytes that its encoding does not define, which can only be copied. */
  static boolean isReversible(SourceFile file, int line) {
    StoredText stored = file.text();
    byte[] encoded = file.line(line).getBytes(stored.charset());
    return Arrays.equals(
        encoded, 0, encoded.length, stored.bytes(), stored.byteStart(line), stored.byteEnd(line));
  }

  private int startOn(int line, Token word) {
    if (word.line() == line) {
      return word.offset();
    }
    return LineKinds.isCommentOrBlank(file, line)
        ? Integer.MAX_VALUE
        : LineKinds.firstCharacter(file.line(line), file.margins(line));
  }

  /** The blanks at the end of a line belong to a continued literal, but not to a continued word. */
  private int endOn(int line, Token word, int from) {
    if (word.endLine() == line) {
      return word.endOffset();
    }
    int margin = file.margins(line).end();
    int blank =
        word.isWord() || word.kind() == Token.Kind.NUMBER ? file.line(line).indexOf(' ', from) : -1;
    return blank < 0 ? margin : Math.min(blank, margin);
  }

  private static void addBetweenWords(
      String text, Margins margins, int from, int to, List<Piece> pieces) {
    boolean hasIndicator = margins.start() >= Columns.INDICATOR;
    int indicator =
        hasIndicator || margins.indicator() != ' ' ? margins.start() - 1 : margins.start();
    int at = add(Piece.Kind.SEQUENCE, text, from, Math.min(to, indicator), pieces);
    at = add(Piece.Kind.INDICATOR, text, at, Math.min(to, margins.start()), pieces);
    int end = Math.min(to, margins.end());
    int first = at;
    while (!margins.isComment() && first < end && LineKinds.isSeparator(text.charAt(first))) {
      first++;
    }
    at = add(Piece.Kind.SEPARATOR, text, at, first, pieces);
    at = add(Piece.Kind.COMMENT, text, at, end, pieces);
    add(Piece.Kind.IDENTIFICATION, text, at, to, pieces);
  }

  private static int add(Piece.Kind kind, String text, int from, int to, List<Piece> pieces) {
    if (from < to) {
      pieces.add(new Piece(kind, from, text.substring(from, to), null));
    }
    return Math.max(from, to);
  }
}
