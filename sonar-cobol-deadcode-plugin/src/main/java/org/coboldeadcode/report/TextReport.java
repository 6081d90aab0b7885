package org.coboldeadcode.report;

import static org.coboldeadcode.report.Plain.count;
import static org.coboldeadcode.report.Plain.number;
import static org.coboldeadcode.report.Plain.place;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.analysis.Workers;
import org.coboldeadcode.findings.Confidence;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.Location;
import org.coboldeadcode.findings.Related;

/** The scan for a person: each finding with its reason and an excerpt, then a summary. */
final class TextReport {
  private static final int EXCERPT_LINES = 3;
  private static final int EXCERPT_WIDTH = 120;
  private static final int MOST_CAUSES = 3;
  private static final int PAGE_FINDINGS = 500;
  private static final int PAGES_PER_THREAD = 16;
  private static final int MOST_UNANALYZED = 20;

  private final Report report;
  private final Writer out;
  private final Sources sources;

  TextReport(Report report, Writer out) {
    this(report, out, new Sources(report.settings()));
  }

  private TextReport(Report report, Writer out, Sources sources) {
    this.report = report;
    this.out = out;
    this.sources = sources;
  }

  void write() throws IOException {
    writeFindings(report.result().findings());
    Overview overview = Overview.of(report.result());
    writeRules(overview.rules());
    Overview.Totals totals = overview.totals();
    writeTotals(totals);
    writeUnanalyzed(overview.unanalyzed(MOST_UNANALYZED), totals.unanalyzed());
  }

  /** Excerpts need each file read again, so pages are worded on all threads, a few at a time. */
  private void writeFindings(List<Finding> findings) throws IOException {
    int threads = report.settings().threads();
    for (List<List<Finding>> pages :
        slices(slices(findings, PAGE_FINDINGS), threads * PAGES_PER_THREAD)) {
      for (String page : Workers.map(pages, threads, this::page)) {
        out.write(page);
      }
    }
  }

  private static <T> List<List<T>> slices(List<T> items, int size) {
    List<List<T>> slices = new ArrayList<>();
    for (int start = 0; start < items.size(); start += size) {
      slices.add(items.subList(start, Math.min(items.size(), start + size)));
    }
    return slices;
  }

  private String page(List<Finding> findings) {
    StringWriter text = new StringWriter();
    TextReport page = new TextReport(report, text, sources.fork());
    try {
      for (Finding finding : findings) {
        page.writeFinding(finding);
        page.writeExcerpt(finding);
        page.writeCauses(finding.related());
        page.line("");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private void writeFinding(Finding finding) throws IOException {
    Style confidence = finding.confidence() == Confidence.PROVEN ? Style.RED : Style.YELLOW;
    line(
        styled(Style.CYAN, start(finding.location()) + ": ")
            + styled(confidence, finding.confidence().key() + ": ")
            + styled(Style.STRONG, finding.message())
            + styled(Style.FAINT, " [" + finding.rule().key() + "]"));
    if (!finding.hint().isEmpty()) {
      line("  " + Plain.printable(finding.hint()));
    }
  }

  private void writeExcerpt(Finding finding) throws IOException {
    List<String> source = sources.lines(finding.location().path());
    List<Integer> lines = finding.codeLines();
    // "1 more line" would take the room of that line.
    int shown = lines.size() <= EXCERPT_LINES + 1 ? lines.size() : EXCERPT_LINES;
    for (int number : lines.subList(0, shown)) {
      if (number <= source.size()) {
        String text = source.get(number - 1).stripTrailing();
        text = text.length() > EXCERPT_WIDTH ? text.substring(0, EXCERPT_WIDTH) + "..." : text;
        line(styled(Style.FAINT, right(String.valueOf(number), 7) + " | ") + Plain.printable(text));
      }
    }
    if (shown < lines.size()) {
      String more = count(lines.size() - shown, "more line");
      line(styled(Style.FAINT, "    ... | " + more + ", to line " + finding.location().endLine()));
    }
  }

  private void writeCauses(List<Related> causes) throws IOException {
    for (Related cause : causes.subList(0, Math.min(causes.size(), MOST_CAUSES))) {
      String where = styled(Style.CYAN, start(cause.location()) + ": ");
      line("  " + where + Plain.printable(cause.message()));
    }
    if (causes.size() > MOST_CAUSES) {
      line(styled(Style.FAINT, "  and " + count(causes.size() - MOST_CAUSES, "more place")));
    }
  }

  private void writeRules(List<Overview.RuleCount> rules) throws IOException {
    if (rules.isEmpty()) {
      return;
    }
    line(styled(Style.FAINT, "findings    lines  rule"));
    for (Overview.RuleCount rule : rules) {
      line(right(number(rule.findings()), 8) + right(number(rule.lines()), 9) + "  " + rule.rule());
    }
    line("");
  }

  private void writeTotals(Overview.Totals totals) throws IOException {
    int findings = totals.proven() + totals.review();
    String noun = report.since() == null ? "finding" : "new finding";
    String headline =
        (findings == 0 ? "No " + noun + "s" : count(findings, noun))
            + (report.since() == null ? "" : " since " + report.since())
            + " in "
            + count(totals.programs(), "program");
    if (findings == 0) {
      line(styled(totals.unanalyzed() == 0 ? Style.GREEN : Style.STRONG, headline + "."));
      return;
    }
    String split = number(totals.proven()) + " proven, " + number(totals.review()) + " to review";
    line(styled(Style.STRONG, headline + ": " + split + "."));
    if (totals.deadLines() > 0) {
      line(
          (report.since() == null ? "Dead: " : "Dead in these: ")
              + number(totals.deadLines())
              + " of "
              + count(totals.codeLines(), "line")
              + " of code ("
              + Plain.percent(totals.deadLines(), totals.codeLines())
              + "). The fix command has an edit for "
              + number(totals.removableLines())
              + ".");
    }
  }

  private void writeUnanalyzed(List<Overview.Unanalyzed> files, int total) throws IOException {
    if (!files.isEmpty()) {
      line(styled(Style.YELLOW, count(total, "file") + " not analysed in full:"));
    }
    for (Overview.Unanalyzed file : files) {
      String where = styled(Style.CYAN, place(file.path(), file.line()) + ": ");
      line("  " + where + file.status() + ": " + Plain.printable(file.reason()));
    }
    if (total > files.size()) {
      line("  and " + number(total - files.size()) + " more");
    }
    List<Diagnostic> diagnostics = report.result().diagnostics();
    if (!diagnostics.isEmpty()) {
      long errors = diagnostics.stream().filter(Diagnostic::isError).count();
      String warnings = count(diagnostics.size() - errors, "warning");
      line(count(errors, "error") + " and " + warnings + " went to standard error.");
    }
  }

  private String styled(Style style, String text) {
    return style.apply(text, report.colour());
  }

  private void line(String text) throws IOException {
    out.write(text);
    out.write('\n');
  }

  private static String start(Location location) {
    return place(location.path(), location.startLine());
  }

  private static String right(String text, int width) {
    return " ".repeat(Math.max(0, width - text.length())) + text;
  }
}
