package org.coboldeadcode.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.coboldeadcode.findings.Confidence;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.source.Columns;
import org.coboldeadcode.source.SourceFile;
import org.coboldeadcode.source.SourceOptions;
import org.jspecify.annotations.Nullable;

/**
 * Finds the issues of one member again in the working copy. A finding matches an issue only if it
 * holds the very code that was reviewed: not more of it, and not the same text in another place.
 */
final class IssueMatcher {
  private static final String AGAIN = " Analyse the project again.";

  private final SourceFile file;
  private final List<Finding> findings;

  /**
   * One comparison of the code and one of the comments. It is empty if the server gave no source.
   */
  private final List<SourceComparison> comparisons = new ArrayList<>();

  /**
   * Prepares for one member.
   *
   * @param analysedText the member as the server has it, or null if the token may not see it
   */
  IssueMatcher(SourceFile file, List<Finding> findings, @Nullable String analysedText) {
    this.file = file;
    this.findings = findings;
    if (analysedText != null) {
      SourceFile analysed = readAlike(analysedText);
      comparisons.add(new SourceComparison(analysed, file, /* comments= */ false));
      comparisons.add(new SourceComparison(analysed, file, /* comments= */ true));
    }
  }

  /** The server sends UTF-8, whatever the member is stored in. */
  private SourceFile readAlike(String text) {
    SourceOptions options = new SourceOptions(file.format(), UTF_8, file.columns().tabWidth());
    return new SourceFile(file.path(), file.name(), text.getBytes(UTF_8), options);
  }

  IssueMatch match(ServerIssue issue) {
    List<Finding> ofRule = only(findings, finding -> finding.rule().key().equals(issue.rule()));
    if (issue.startLine() == 0) {
      return choose(issue, only(ofRule, issue::hasMessageOf));
    }
    for (SourceComparison comparison : comparisons) {
      if (comparison.hasTextOf(issue)) {
        return byText(issue, ofRule, comparison);
      }
    }
    return byHash(issue, ofRule);
  }

  private static IssueMatch byText(
      ServerIssue issue, List<Finding> ofRule, SourceComparison comparison) {
    if (!comparison.stillHasTextOf(issue)) {
      return new IssueMatch.Stale(
          "Its code has been changed or removed since the analysis." + AGAIN);
    }
    List<Finding> same = comparison.answering(issue, ofRule);
    return choose(issue, same.size() > 1 ? only(same, issue::hasMessageOf) : same);
  }

  /**
   * Matches an issue without the server's source. All that is then known of the reviewed code is
   * the hash of its first line, its length and its message.
   */
  private IssueMatch byHash(ServerIssue issue, List<Finding> ofRule) {
    List<Finding> same =
        only(
            ofRule,
            finding ->
                issue.hasMessageOf(finding)
                    && issue.hasLengthOf(finding)
                    && hasHash(finding.location().startLine(), issue.hash()));
    List<Finding> unmoved =
        only(same, finding -> finding.location().startLine() == issue.startLine());
    if (same.isEmpty() || !unmoved.isEmpty()) {
      return choose(issue, unmoved);
    }
    long twins =
        IntStream.rangeClosed(1, file.lineCount()).filter(n -> hasHash(n, issue.hash())).count();
    return twins == 1 ? choose(issue, same) : ambiguous();
  }

  /** The server hashes the significant columns, or the whole line if it was told of none. */
  private boolean hasHash(int line, String hash) {
    String text = file.line(line);
    int indicator = file.columns().offsetOf(text, Columns.INDICATOR);
    return hash.equals(md5(text))
        || hash.equals(md5(text.substring(indicator, file.margins(line).end())));
  }

  private static String md5(String text) {
    try {
      byte[] bytes = CodeText.withoutBlanks(text).getBytes(UTF_8);
      return HexFormat.of().formatHex(MessageDigest.getInstance("MD5").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has MD5", e);
    }
  }

  private static IssueMatch choose(ServerIssue issue, List<Finding> candidates) {
    if (candidates.isEmpty()) {
      return new IssueMatch.Stale(
          "It is no longer dead, or the dead region is no longer the one that was reviewed."
              + " Analyse the project again, with the same settings as here.");
    }
    if (candidates.size() > 1) {
      return ambiguous();
    }
    Finding finding = candidates.get(0);
    if (finding.confidence() == Confidence.REVIEW
        && !issue.message().contains(Confidence.NOT_PROVEN)) {
      return new IssueMatch.Stale(
          "It was proven when analysed, but is not here. " + finding.hint());
    }
    return new IssueMatch.Found(finding);
  }

  private static IssueMatch ambiguous() {
    return new IssueMatch.Stale("It cannot be told apart from like code in the same file." + AGAIN);
  }

  private static List<Finding> only(List<Finding> findings, Predicate<Finding> test) {
    return findings.stream().filter(test).toList();
  }
}
