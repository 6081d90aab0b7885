package org.coboldeadcode.sonar;

import java.util.Optional;
import org.coboldeadcode.findings.Location;
import org.sonar.api.batch.fs.InputFile;
import org.sonar.api.batch.fs.TextRange;

/**
 * A member as the scanner decoded it, which need not be as the engine did: the scanner takes EBCDIC
 * for one long line, and throws on a range that it does not have.
 *
 * @param lines how many lines the engine found in it
 */
record IndexedFile(InputFile input, int lines) {

  /**
   * Whether the file is COBOL or has no language. SonarQube accepts highlighting and symbols only
   * once for a file, so those of other languages are left alone.
   */
  boolean isOurs() {
    return input.language() == null || CobolLanguage.KEY.equals(input.language());
  }

  /** The scanner counts what follows the last line end as one more line. */
  boolean hasSameLines() {
    return input.lines() == lines || input.lines() == lines + 1;
  }

  /** The location's range; failing that its first line, or nothing. */
  Optional<TextRange> range(Location location) {
    return range(
            location.startLine(), location.startOffset(), location.endLine(), location.endOffset())
        .or(() -> range(location.startLine(), 0, Integer.MAX_VALUE));
  }

  Optional<TextRange> range(int line, int startOffset, int endOffset) {
    return range(line, startOffset, line, endOffset);
  }

  private Optional<TextRange> range(int startLine, int startOffset, int endLine, int endOffset) {
    if (!hasSameLines() || startLine < 1 || endLine < startLine || endLine > input.lines()) {
      return Optional.empty();
    }
    int start = Math.min(startOffset, length(startLine));
    int end = Math.min(endOffset, length(endLine));
    return startLine < endLine || start < end
        ? Optional.of(input.newRange(startLine, start, endLine, end))
        : Optional.empty();
  }

  private int length(int line) {
    return input.selectLine(line).end().lineOffset();
  }
}
