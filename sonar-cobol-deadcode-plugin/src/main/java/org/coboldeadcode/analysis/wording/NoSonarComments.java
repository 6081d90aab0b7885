package org.coboldeadcode.analysis.wording;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.coboldeadcode.findings.Location;
import org.coboldeadcode.preprocess.Highlight;
import org.coboldeadcode.preprocess.Highlights;
import org.coboldeadcode.source.SourceFile;

/** Finds the NOSONAR comments of the files that one program is made of. */
public final class NoSonarComments {
  private static final String MARK = "NOSONAR";

  private final Map<SourceFile, BitSet> silencedLines = new HashMap<>();

  /** Whether the mark stands on a line of the finding, or in the comment directly above it. */
  public boolean covers(SourceFile file, Location location) {
    int line =
        silencedLines.computeIfAbsent(file, NoSonarComments::find).nextSetBit(location.startLine());
    return line >= 0 && line <= location.endLine();
  }

  private static BitSet find(SourceFile file) {
    BitSet marked = file.text().linesWith(MARK);
    if (marked.isEmpty()) {
      return marked;
    }
    BitSet code = new BitSet();
    for (Highlight piece : Highlights.of(file)) {
      if (piece.type() != Highlight.Type.COMMENT) {
        code.set(piece.line());
        int mark = file.line(piece.line()).lastIndexOf(MARK);
        if (mark >= piece.startOffset() && mark < piece.endOffset()) {
          marked.clear(piece.line());
        }
      }
    }
    BitSet silenced = new BitSet();
    marked.stream()
        .forEach(
            line -> {
              silenced.set(line);
              silenced.set(Math.max(line, code.nextSetBit(line)));
            });
    return silenced;
  }
}
