package org.coboldeadcode.report;

import static org.coboldeadcode.report.Plain.count;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.coboldeadcode.findings.Confidence;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.Location;
import org.coboldeadcode.findings.Related;

/** Some findings as a person reads them: each with its hint, an excerpt and its causes. */
final class FindingsPage {
  private static final int EXCERPT_LINES = 3;
  private static final int EXCERPT_WIDTH = 120;
  private static final int NUMBER_WIDTH = 7;
  private static final int MOST_CAUSES = 3;
  private static final int USUAL_LENGTH = 480;

  private final ExcerptReader sources;
  private final boolean colour;

  /** A report may run to many megabytes, so its pieces are copied once, and made printable here. */
  private char[] text;

  private int length;

  FindingsPage(List<Finding> findings, ExcerptReader sources, boolean colour) {
    this.sources = sources;
    this.colour = colour;
    text = new char[findings.size() * USUAL_LENGTH];
    for (Finding finding : findings) {
      addHeadline(finding);
      addExcerpt(finding);
      addCauses(finding.related());
      endLine();
    }
  }

  void writeTo(Writer out) throws IOException {
    out.write(text, 0, length);
  }

  private void addHeadline(Finding finding) {
    addPlace(finding.location());
    start(finding.confidence() == Confidence.PROVEN ? Style.RED : Style.YELLOW)
        .own(finding.confidence().key())
        .own(": ")
        .end();
    start(Style.STRONG).add(finding.message()).end();
    start(Style.FAINT).own(" [").add(finding.rule().key()).own("]").end().endLine();
    if (!finding.hint().isEmpty()) {
      own("  ").add(finding.hint()).endLine();
    }
  }

  private void addExcerpt(Finding finding) {
    List<String> source = sources.lines(finding.location().path());
    List<Integer> lines = finding.codeLines();
    // A single remaining line is shown, since the note "1 more line" would take as much room.
    int shown = lines.size() <= EXCERPT_LINES + 1 ? lines.size() : EXCERPT_LINES;
    for (int i = 0; i < shown; i++) {
      int number = lines.get(i);
      if (number <= source.size()) {
        String digits = Integer.toString(number);
        String line = source.get(number - 1).stripTrailing();
        start(Style.FAINT)
            .own(" ".repeat(Math.max(0, NUMBER_WIDTH - digits.length())))
            .own(digits)
            .own(" | ")
            .end();
        add(line.length() > EXCERPT_WIDTH ? line.substring(0, EXCERPT_WIDTH) + "..." : line)
            .endLine();
      }
    }
    if (shown < lines.size()) {
      String more = count(lines.size() - shown, "more line");
      start(Style.FAINT)
          .own("    ... | " + more + ", to line " + finding.location().endLine())
          .end()
          .endLine();
    }
  }

  private void addCauses(List<Related> causes) {
    for (int i = 0; i < Math.min(causes.size(), MOST_CAUSES); i++) {
      own("  ").addPlace(causes.get(i).location());
      add(causes.get(i).message()).endLine();
    }
    if (causes.size() > MOST_CAUSES) {
      start(Style.FAINT)
          .own("  and " + count(causes.size() - MOST_CAUSES, "more place"))
          .end()
          .endLine();
    }
  }

  private void addPlace(Location location) {
    start(Style.CYAN).add(Plain.place(location.path(), location.startLine())).own(": ").end();
  }

  private FindingsPage start(Style style) {
    return colour ? own(style.start()) : this;
  }

  private FindingsPage end() {
    return colour ? own(Style.PLAIN.start()) : this;
  }

  private void endLine() {
    own("\n");
  }

  /** Adds text that may come from a user's files. */
  private FindingsPage add(String piece) {
    int from = length;
    own(piece);
    Plain.makePrintable(text, from, length);
    return this;
  }

  /** Adds the report's own words and codes, as they are. */
  private FindingsPage own(String piece) {
    int end = length + piece.length();
    if (end > text.length) {
      text = Arrays.copyOf(text, Math.max(end, text.length + text.length / 2));
    }
    piece.getChars(0, piece.length(), text, length);
    length = end;
    return this;
  }
}
